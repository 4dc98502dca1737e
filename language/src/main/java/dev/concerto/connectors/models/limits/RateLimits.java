package dev.concerto.connectors.models.limits;

import dev.concerto.host.ChatMessage;
import dev.concerto.host.ModelCall;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;

/** A connection's {@code rate_limit} table. */
public record RateLimits(long requestsPerMinute, long tokensPerMinute, long concurrentRequests) {
    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final int CHARACTERS_PER_TOKEN = 4;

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
        return requestsPerMinute != UNLIMITED || tokensPerMinute != UNLIMITED || limitsConcurrency();
    }

    public boolean limitsConcurrency() {
        return concurrentRequests != UNLIMITED;
    }

    /** What a call is taken to use until its provider has said. */
    public static long estimateTokens(ModelCall call) {
        long characters = 0;
        for (ChatMessage message : call.messages()) {
            characters += message.content().length();
        }
        for (ModelCall.Tool tool : call.tools()) {
            characters +=
                    tool.description().length() + Json.write(tool.parameters()).length();
        }
        long answer = Math.clamp(Json.integer(call.settings(), "max_tokens", 0), 0, Integer.MAX_VALUE);
        return Math.ceilDiv(characters, CHARACTERS_PER_TOKEN) + answer;
    }
}
