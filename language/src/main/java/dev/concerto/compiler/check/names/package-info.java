/** Symbols, scopes and name resolution. */
@NullMarked
package dev.concerto.compiler.check.names;

import org.jspecify.annotations.NullMarked;
