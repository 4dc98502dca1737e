/** Shows what a journal holds: as a table, and as a page. */
@NullMarked
package dev.concerto.launcher.trace;

import org.jspecify.annotations.NullMarked;
