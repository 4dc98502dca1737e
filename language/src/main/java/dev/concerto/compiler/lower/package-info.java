/** Lowers checked terms to IR instructions. */
@NullMarked
package dev.concerto.compiler.lower;

import org.jspecify.annotations.NullMarked;
