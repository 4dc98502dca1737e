package dev.concerto.launcher.testing;

import org.jspecify.annotations.Nullable;

/**
 * A {@code @test} function.
 *
 * @param index its position among the program's tests
 * @param expectedFailure text that its error message must contain, or null if it must pass
 */
public record DeclaredTest(
        int index, String description, @Nullable String expectedFailure) {}
