package dev.concerto.launcher.testing;

import org.jspecify.annotations.Nullable;

/**
 * A {@code @test} function.
 *
 * @param index its place among the program's tests
 * @param expectedFailure what the message of its failure must hold, or null if it must pass
 */
public record DeclaredTest(
        int index, String description, @Nullable String expectedFailure) {}
