/** How the engine calls a built-in, and how a built-in reads its arguments and calls back. */
@NullMarked
package dev.concerto.runtime.calls;

import org.jspecify.annotations.NullMarked;
