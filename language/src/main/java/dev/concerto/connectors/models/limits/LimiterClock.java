package dev.concerto.connectors.models.limits;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.EventLoop;

/** Time as a rate limiter sees it. */
public interface LimiterClock {
    long millis();

    /** Sets a timer. */
    Cancellable after(long millis, Runnable callback);

    record OfLoop(EventLoop loop) implements LimiterClock {
        @Override
        public long millis() {
            return NANOSECONDS.toMillis(System.nanoTime());
        }

        @Override
        public Cancellable after(long millis, Runnable callback) {
            return loop.after(millis, callback);
        }
    }
}
