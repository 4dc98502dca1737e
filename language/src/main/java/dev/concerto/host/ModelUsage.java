package dev.concerto.host;

import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** The calls, tokens, cost and time of some model calls. The cost is in US dollars, and NaN if a price is missing. */
public record ModelUsage(long calls, long failures, long tokensIn, long tokensOut, double cost, long millis) {
    public static final ModelUsage NONE = new ModelUsage(0, 0, 0, 0, 0, 0);
    public static final ModelUsage FAILURE = new ModelUsage(1, 1, 0, 0, 0, 0);

    private static final double TOKENS_PER_PRICE = 1e6;

    /** A model's entry among a connection's prices; no object if it has none. */
    public static JsonNode priceOf(JsonNode connection, String model) {
        return connection.path("prices").path(model);
    }

    public static ModelUsage of(Reply.Answer answer, JsonNode price) {
        double cost = price.isObject()
                ? (price.path("input").asDouble(0) * (double) answer.tokensIn()
                                + price.path("output").asDouble(0) * (double) answer.tokensOut())
                        / TOKENS_PER_PRICE
                : Double.NaN;
        return new ModelUsage(1, 0, answer.tokensIn(), answer.tokensOut(), cost, answer.latencyMillis());
    }

    public String costText() {
        return Double.isNaN(cost) ? "no price" : String.format(Locale.ROOT, "$%.4f", cost);
    }

    public ModelUsage plus(ModelUsage other) {
        return new ModelUsage(
                calls + other.calls,
                failures + other.failures,
                tokensIn + other.tokensIn,
                tokensOut + other.tokensOut,
                cost + other.cost,
                millis + other.millis);
    }
}
