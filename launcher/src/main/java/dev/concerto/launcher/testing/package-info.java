/** Runs a program's {@code @test} functions and records their results. */
@NullMarked
package dev.concerto.launcher.testing;

import org.jspecify.annotations.NullMarked;
