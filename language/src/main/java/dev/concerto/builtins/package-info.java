/** The implementations of what {@code library.txt} declares, one class for each topic. */
@NullMarked
package dev.concerto.builtins;

import org.jspecify.annotations.NullMarked;
