/** Operators, casts and type tests. */
@NullMarked
package dev.concerto.nodes.operators;

import org.jspecify.annotations.NullMarked;
