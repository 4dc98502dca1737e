package dev.concerto.launcher.testing;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a test ended; {@code failure} is null if it passed. */
public record TestResult(
        DeclaredTest test, Duration time, @Nullable Failure failure) {
    /**
     * Why a test failed. A test that should have failed and did not has an empty place and details.
     *
     * @param place "at" and a position
     * @param details the position, source line and stack trace
     */
    public record Failure(String message, String place, String details) {}

    public boolean passed() {
        return failure == null;
    }
}
