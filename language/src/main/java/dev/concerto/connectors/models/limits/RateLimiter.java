package dev.concerto.connectors.models.limits;

import static java.util.Objects.requireNonNull;

import dev.concerto.connectors.async.Cancellable;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one connection's requests go in the order in which they came, within its limits over the last minute. It belongs
 * to the host's event loop.
 */
public final class RateLimiter {
    private static final long WINDOW_MILLIS = 60_000;

    private final RateLimits limits;
    private final LimiterClock clock;
    private final SequencedSet<Ticket> waiting = new LinkedHashSet<>();
    private final Set<Ticket> inFlight = new HashSet<>();
    private final SequencedSet<Ticket> recent = new LinkedHashSet<>();
    private long recentTokens;
    private Cancellable wakeUp = Cancellable.NOTHING;
    private boolean admitting;

    public RateLimiter(RateLimits limits, LimiterClock clock) {
        this.limits = limits;
        this.clock = clock;
    }

    public RateLimitPermit join(LongSupplier estimatedTokens) {
        return limits.limitsAnything() ? new Ticket(estimatedTokens.getAsLong()) : RateLimitPermit.UNLIMITED;
    }

    private void admitWhatFits() {
        // A request that fails as it is sent leaves from within this loop.
        if (admitting) {
            return;
        }
        admitting = true;
        wakeUp.cancel();
        try {
            while (!waiting.isEmpty() && inFlight.size() < limits.concurrentRequests()) {
                long delay = millisUntilRoom(waiting.getFirst().tokens);
                if (delay > 0) {
                    wakeUp = clock.after(delay, this::admitWhatFits);
                    return;
                }
                waiting.removeFirst().admit();
            }
        } finally {
            admitting = false;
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
        private @Nullable Runnable send;
        private long tokens;
        private long sentAt;

        Ticket(long tokens) {
            this.tokens = tokens;
        }

        @Override
        public void whenGranted(Runnable onGrant) {
            send = onGrant;
            waiting.add(this);
            admitWhatFits();
        }

        /** The ticket stays for a minute, so it must not keep its call and that call's messages. */
        void admit() {
            Runnable granted = requireNonNull(send);
            send = null;
            sentAt = clock.millis();
            inFlight.add(this);
            recent.add(this);
            recentTokens += tokens;
            granted.run();
        }

        @Override
        public void settle(long used) {
            if (recent.contains(this)) {
                recentTokens += used - tokens;
                tokens = used;
            }
        }

        @Override
        public void leave() {
            waiting.remove(this);
            inFlight.remove(this);
            admitWhatFits();
        }
    }
}
