/** Text to syntax trees, which keep every comment and the exact range of every node. */
@NullMarked
package dev.concerto.compiler.syntax;

import org.jspecify.annotations.NullMarked;
