/** Finds, reads and writes the files that are named on the command line. */
@NullMarked
package dev.concerto.launcher.files;

import org.jspecify.annotations.NullMarked;
