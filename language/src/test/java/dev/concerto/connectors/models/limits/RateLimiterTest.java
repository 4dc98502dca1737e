package dev.concerto.connectors.models.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class RateLimiterTest {
    /** Jumps to its timer when it is told to. */
    private static final class JumpingClock implements LimiterClock {
        long now;
        Runnable timer;

        @Override
        public long millis() {
            return now;
        }

        @Override
        public Cancellable after(long millis, Runnable callback) {
            timer = () -> {
                now += millis;
                callback.run();
            };
            return () -> timer = null;
        }
    }

    private final JumpingClock clock = new JumpingClock();

    private RateLimiter limiter(String limits) {
        return new RateLimiter(RateLimits.of(Json.parseLeniently("{rate_limit:{" + limits + "}}")), clock);
    }

    private long sendingTime(RateLimiter limiter, long estimated, long used) {
        RateLimitPermit place = limiter.join(() -> estimated);
        AtomicBoolean granted = new AtomicBoolean();
        place.whenGranted(() -> granted.set(true));
        while (!granted.get()) {
            clock.timer.run();
        }
        place.settle(used);
        place.leave();
        return clock.now;
    }

    @Test
    void theMinuteSlides() {
        RateLimiter limiter = limiter("requests_per_minute:2");
        assertEquals(0, sendingTime(limiter, 1, 1));
        clock.now = 10_000;
        assertEquals(10_000, sendingTime(limiter, 1, 1));
        assertEquals(60_000, sendingTime(limiter, 1, 1));
        assertEquals(70_000, sendingTime(limiter, 1, 1));
    }

    @Test
    void tokensCountAsTheyWereUsed() {
        RateLimiter limiter = limiter("tokens_per_minute:100");
        assertEquals(0, sendingTime(limiter, 90, 10));
        assertEquals(0, sendingTime(limiter, 90, 85));
        assertEquals(60_000, sendingTime(limiter, 6, 6));
    }

    @Test
    void aRequestAboveTheLimitGoesAlone() {
        RateLimiter limiter = limiter("tokens_per_minute:100");
        assertEquals(0, sendingTime(limiter, 1, 1));
        assertEquals(60_000, sendingTime(limiter, 500, 500));
        assertEquals(120_000, sendingTime(limiter, 1, 1));
    }

    @Test
    void aPlaceThatIsLeftCostsNothing() {
        RateLimiter limiter = limiter("requests_per_minute:1");
        RateLimitPermit cancelled = limiter.join(() -> 1);

        cancelled.leave();
        assertEquals(0, sendingTime(limiter, 1, 1));
    }

    @Test
    void aRequestThatLeavesTheQueueIsNeverSent() {
        RateLimiter limiter = limiter("concurrent_requests:1");
        List<String> sent = new ArrayList<>();
        List<RateLimitPermit> permits = new ArrayList<>();
        for (String name : List.of("first", "cancelled", "last")) {
            permits.add(limiter.join(() -> 1));
            permits.getLast().whenGranted(() -> sent.add(name));
        }
        permits.get(1).leave();
        assertEquals(List.of("first"), sent);
        permits.get(0).leave();
        assertEquals(List.of("first", "last"), sent);
    }
}
