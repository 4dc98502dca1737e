package dev.concerto.connectors.models.limits;

/** One request's place in its connection's queue, and then among the requests in flight. */
public interface RateLimitPermit {
    /** The permit of every request on a connection without limits. */
    RateLimitPermit UNLIMITED = new RateLimitPermit() {
        @Override
        public void whenGranted(Runnable send) {
            send.run();
        }

        @Override
        public void settle(long tokens) {}

        @Override
        public void leave() {}
    };

    /** Runs {@code send} once the request may go, which may be at once. */
    void whenGranted(Runnable send);

    /** Replaces the estimate of the request's tokens. */
    void settle(long tokens);

    /** May be called more than once. */
    void leave();
}
