/** What a long-running server needs from the launcher: a compiled program, and a context for each run. */
@NullMarked
package dev.concerto.launcher.serve;

import org.jspecify.annotations.NullMarked;
