/** Declares each option of a run once, for the language, the command line, journals and workers. */
@NullMarked
package dev.concerto.options;

import org.jspecify.annotations.NullMarked;
