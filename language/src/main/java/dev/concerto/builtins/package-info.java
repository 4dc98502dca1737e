/** The table of built-ins, which the subpackages fill with what {@code library.txt} declares. */
@NullMarked
package dev.concerto.builtins;

import org.jspecify.annotations.NullMarked;
