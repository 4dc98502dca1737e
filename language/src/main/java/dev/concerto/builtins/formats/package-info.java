/** The functions of formats.txt. */
@NullMarked
package dev.concerto.builtins.formats;

import org.jspecify.annotations.NullMarked;
