/** Turns the stack code of a function into blocks of trees, so that no operand stack exists at run time. */
@NullMarked
package dev.concerto.nodes.translate;

import org.jspecify.annotations.NullMarked;
