package dev.concerto.connectors.mcp;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

/** The time that one request may take, connecting included. */
record TimeLimit(long startNanos, long millis) {
    static TimeLimit of(long millis) {
        return new TimeLimit(System.nanoTime(), millis);
    }

    long remainingMillis() {
        return Math.max(0, millis - NANOSECONDS.toMillis(System.nanoTime() - startNanos));
    }
}
