package dev.concerto.connectors.models.limits;

import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;

/** A connection's {@code rate_limit} table. */
public record RateLimits(long requestsPerMinute, long tokensPerMinute, long concurrentRequests) {
    private static final long UNLIMITED = Long.MAX_VALUE;

    public static RateLimits of(JsonNode connection) {
        JsonNode table = connection.path("rate_limit");
        return new RateLimits(
                limit(table, "requests_per_minute"),
                limit(table, "tokens_per_minute"),
                limit(table, "concurrent_requests"));
    }

    private static long limit(JsonNode table, String key) {
        long limit = Json.integer(table, key, 0);
        return limit > 0 ? limit : UNLIMITED;
    }

    public boolean limitsAnything() {
        return requestsPerMinute != UNLIMITED || tokensPerMinute != UNLIMITED || concurrentRequests != UNLIMITED;
    }
}
