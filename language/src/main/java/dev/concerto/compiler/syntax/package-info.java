/** Source files, positions, diagnostics and the syntax tree, which keeps every comment and the range of every node. */
@NullMarked
package dev.concerto.compiler.syntax;

import org.jspecify.annotations.NullMarked;
