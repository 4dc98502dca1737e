/** The values that {@code for} can iterate over. */
@NullMarked
package dev.concerto.runtime.iteration;

import org.jspecify.annotations.NullMarked;
