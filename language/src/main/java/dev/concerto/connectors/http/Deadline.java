package dev.concerto.connectors.http;

/** A time limit that runs from the moment it is made. */
public final class Deadline {
    private final long start = System.nanoTime();
    private final long millis;

    public Deadline(long millis) {
        this.millis = millis;
    }

    private long elapsedMillis() {
        return (System.nanoTime() - start) / 1_000_000;
    }

    long remainingMillis() throws HttpFault {
        long elapsed = elapsedMillis();
        if (elapsed >= millis) {
            throw passed();
        }
        return millis - elapsed;
    }

    HttpFault passed() {
        return new HttpFault(HttpFault.Kind.TIMEOUT, "timed out after " + millis + " ms");
    }
}
