package dev.concerto.connectors.models.limits;

/** One request's place in its connection's queue, and then among the requests in flight. */
public interface RateLimitPermit {
    /** Blocks until the request may be sent. */
    void awaitTurn() throws InterruptedException;

    /** Replaces the estimate of the request's tokens. */
    void settle(long tokens);

    /** May be called from any thread, and more than once. */
    void leave();

    /** On a connection without limits. */
    record Free() implements RateLimitPermit {
        @Override
        public void awaitTurn() {}

        @Override
        public void settle(long tokens) {}

        @Override
        public void leave() {}
    }
}
