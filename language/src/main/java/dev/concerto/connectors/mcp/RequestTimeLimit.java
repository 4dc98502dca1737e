package dev.concerto.connectors.mcp;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

/** The time that one request may take, connecting included. */
record RequestTimeLimit(long startNanos, long millis) {
    static RequestTimeLimit of(long millis) {
        return new RequestTimeLimit(System.nanoTime(), millis);
    }

    long remainingMillis() {
        return Math.max(0, millis - NANOSECONDS.toMillis(System.nanoTime() - startNanos));
    }
}
