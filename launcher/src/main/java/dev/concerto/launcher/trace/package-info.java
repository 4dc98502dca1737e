/** Renders the effects in a journal as a text table or an HTML page. */
@NullMarked
package dev.concerto.launcher.trace;

import org.jspecify.annotations.NullMarked;
