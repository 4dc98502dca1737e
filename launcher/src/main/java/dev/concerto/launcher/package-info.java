/** The {@code concerto} command. */
@NullMarked
package dev.concerto.launcher;

import org.jspecify.annotations.NullMarked;
