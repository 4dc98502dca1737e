/** Checks the statements and expressions of a body, and turns them into terms. */
@NullMarked
package dev.concerto.compiler.check.expressions;

import org.jspecify.annotations.NullMarked;
