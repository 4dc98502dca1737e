package dev.concerto.connectors.models.limits;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/** Time as a rate limiter sees it. */
public interface LimiterClock {
    long millis();

    /** Waits that long, or until the condition is signalled. */
    void await(Condition condition, long millis) throws InterruptedException;

    record Real() implements LimiterClock {
        @Override
        public long millis() {
            return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        }

        @Override
        @SuppressWarnings("WaitNotInLoop") // The caller loops.
        public void await(Condition condition, long millis) throws InterruptedException {
            condition.await(millis, TimeUnit.MILLISECONDS);
        }
    }
}
