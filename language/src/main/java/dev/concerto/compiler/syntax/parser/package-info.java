/** A recursive-descent parser from tokens to syntax trees, which recovers from errors. */
@NullMarked
package dev.concerto.compiler.syntax.parser;

import org.jspecify.annotations.NullMarked;
