package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another process brings about. The limit only keeps a failing test from hanging. */
final class Eventually {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private Eventually() {}

    static void holds(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), "waited in vain until " + what);
            Thread.sleep(100);
        }
    }
}
