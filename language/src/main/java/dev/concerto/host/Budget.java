package dev.concerto.host;

/** What one run may spend on models. */
public record Budget(long maxTokens, double maxCost) {
    public static final Budget UNLIMITED = new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY);
}
