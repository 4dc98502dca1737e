/** Checks patterns, compiles them into tests, and checks that a {@code match} is exhaustive. */
@NullMarked
package dev.concerto.compiler.check.patterns;

import org.jspecify.annotations.NullMarked;
