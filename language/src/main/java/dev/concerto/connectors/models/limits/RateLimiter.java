package dev.concerto.connectors.models.limits;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.SequencedSet;
import java.util.Set;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;

/** Lets one connection's requests go in the order they came, within its limits over the last minute. */
public final class RateLimiter {
    private static final long WINDOW_MILLIS = 60_000;

    private final RateLimits limits;
    private final LimiterClock clock;
    private final ReentrantLock lock = new ReentrantLock();
    private final SequencedSet<Ticket> waiting = new LinkedHashSet<>();
    private final Set<Ticket> inFlight = new HashSet<>();
    private final SequencedSet<Ticket> recent = new LinkedHashSet<>();
    private long recentTokens;

    public RateLimiter(RateLimits limits, LimiterClock clock) {
        this.limits = limits;
        this.clock = clock;
    }

    public RateLimits limits() {
        return limits;
    }

    /** Never blocks. Those behind wait until this place has had its turn or has been left. */
    public RateLimitPermit join(LongSupplier estimatedTokens) {
        if (!limits.limitsAnything()) {
            return new RateLimitPermit.Free();
        }
        var ticket = new Ticket(estimatedTokens.getAsLong());
        change(() -> waiting.add(ticket));
        return ticket;
    }

    /** Only the first in the queue is woken, since no other can go. */
    private void change(Runnable step) {
        lock.lock();
        try {
            step.run();
            if (!waiting.isEmpty()) {
                waiting.getFirst().mayGo.signal();
            }
        } finally {
            lock.unlock();
        }
    }

    /** 0 if the minute has room now. A request larger than the token limit goes when it has the minute to itself. */
    private long millisUntilRoom(long tokens) {
        long now = clock.millis();
        while (!recent.isEmpty() && now - recent.getFirst().sentAt >= WINDOW_MILLIS) {
            recentTokens -= recent.removeFirst().tokens;
        }
        boolean fits = recent.size() < limits.requestsPerMinute() && recentTokens + tokens <= limits.tokensPerMinute();
        return fits || recent.isEmpty() ? 0 : recent.getFirst().sentAt + WINDOW_MILLIS - now;
    }

    private final class Ticket implements RateLimitPermit {
        private final Condition mayGo = lock.newCondition();
        private long tokens;
        private long sentAt;

        Ticket(long tokens) {
            this.tokens = tokens;
        }

        @Override
        public void awaitTurn() throws InterruptedException {
            lock.lockInterruptibly();
            try {
                while (true) {
                    if (!equals(waiting.getFirst()) || inFlight.size() >= limits.concurrentRequests()) {
                        mayGo.await();
                        continue;
                    }
                    long delay = millisUntilRoom(tokens);
                    if (delay == 0) {
                        change(this::admit);
                        return;
                    }
                    clock.await(mayGo, delay);
                }
            } finally {
                lock.unlock();
            }
        }

        private void admit() {
            sentAt = clock.millis();
            waiting.remove(this);
            inFlight.add(this);
            recent.add(this);
            recentTokens += tokens;
        }

        @Override
        public void settle(long used) {
            change(() -> {
                if (recent.contains(this)) {
                    recentTokens += used - tokens;
                    tokens = used;
                }
            });
        }

        @Override
        public void leave() {
            change(() -> {
                waiting.remove(this);
                inFlight.remove(this);
            });
        }
    }
}
