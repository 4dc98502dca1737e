/** Formats errors and diagnostics, as text and as JSON. */
@NullMarked
package dev.concerto.launcher.report;

import org.jspecify.annotations.NullMarked;
