/** Reads and writes of locals, globals, arguments and captures, and the marking of stored values as shared. */
@NullMarked
package dev.concerto.nodes.variables;

import org.jspecify.annotations.NullMarked;
