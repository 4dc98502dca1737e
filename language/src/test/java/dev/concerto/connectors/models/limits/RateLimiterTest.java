package dev.concerto.connectors.models.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.concerto.text.Json;
import java.util.concurrent.locks.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class RateLimiterTest {
    /** Jumps to the end of every wait. */
    private static final class JumpingClock implements LimiterClock {
        long now;

        @Override
        public long millis() {
            return now;
        }

        @Override
        public void await(Condition condition, long millis) {
            now += millis;
        }
    }

    private final JumpingClock clock = new JumpingClock();

    private RateLimiter limiter(String limits) {
        return new RateLimiter(RateLimits.of(Json.parseLeniently("{rate_limit:{" + limits + "}}")), clock);
    }

    private long sendingTime(RateLimiter limiter, long estimated, long used) throws InterruptedException {
        RateLimitPermit place = limiter.join(() -> estimated);
        place.awaitTurn();
        place.settle(used);
        place.leave();
        return clock.now;
    }

    @Test
    void theMinuteSlides() throws Exception {
        RateLimiter limiter = limiter("requests_per_minute:2");
        assertEquals(0, sendingTime(limiter, 1, 1));
        clock.now = 10_000;
        assertEquals(10_000, sendingTime(limiter, 1, 1));
        assertEquals(60_000, sendingTime(limiter, 1, 1));
        assertEquals(70_000, sendingTime(limiter, 1, 1));
    }

    @Test
    void tokensCountAsTheyWereUsed() throws Exception {
        RateLimiter limiter = limiter("tokens_per_minute:100");
        assertEquals(0, sendingTime(limiter, 90, 10));
        assertEquals(0, sendingTime(limiter, 90, 85));
        assertEquals(60_000, sendingTime(limiter, 6, 6));
    }

    @Test
    void aRequestAboveTheLimitGoesAlone() throws Exception {
        RateLimiter limiter = limiter("tokens_per_minute:100");
        assertEquals(0, sendingTime(limiter, 1, 1));
        assertEquals(60_000, sendingTime(limiter, 500, 500));
        assertEquals(120_000, sendingTime(limiter, 1, 1));
    }

    @Test
    void aPlaceThatIsLeftCostsNothing() throws Exception {
        RateLimiter limiter = limiter("requests_per_minute:1");
        RateLimitPermit cancelled = limiter.join(() -> 1);
        Thread.currentThread().interrupt();
        assertThrows(InterruptedException.class, cancelled::awaitTurn);
        cancelled.leave();
        assertEquals(0, sendingTime(limiter, 1, 1));
    }
}
