package dev.concerto.host;

/** What some calls to models have taken. The cost is in US dollars, and NaN if a price is missing. */
public record Usage(long calls, long failures, long tokensIn, long tokensOut, double cost, long millis) {
    public static final Usage NONE = new Usage(0, 0, 0, 0, 0, 0);

    public Usage plus(Usage other) {
        return new Usage(
                calls + other.calls,
                failures + other.failures,
                tokensIn + other.tokensIn,
                tokensOut + other.tokensOut,
                cost + other.cost,
                millis + other.millis);
    }
}
