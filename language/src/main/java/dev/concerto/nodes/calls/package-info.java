/** Calls of functions, closures, methods and built-ins, with their inline caches. */
@NullMarked
package dev.concerto.nodes.calls;

import org.jspecify.annotations.NullMarked;
