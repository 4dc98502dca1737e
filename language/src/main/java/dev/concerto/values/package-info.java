/** The values of programs. Int, Float and Bool are Java's long, double and boolean; every other is a {@link dev.concerto.values.Value}. */
@NullMarked
package dev.concerto.values;

import org.jspecify.annotations.NullMarked;
