/** The flags and arguments that several commands share. */
@NullMarked
package dev.concerto.launcher.options;

import org.jspecify.annotations.NullMarked;
