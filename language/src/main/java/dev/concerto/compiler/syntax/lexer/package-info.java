/** Splits source text into tokens. */
@NullMarked
package dev.concerto.compiler.syntax.lexer;

import org.jspecify.annotations.NullMarked;
