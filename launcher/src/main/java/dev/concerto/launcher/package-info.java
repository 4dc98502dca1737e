/** The entry points of the {@code concerto} command and of its AOT training run. */
@NullMarked
package dev.concerto.launcher;

import org.jspecify.annotations.NullMarked;
