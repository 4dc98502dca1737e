/** The index of names and calls that the checker builds for editors. */
@NullMarked
package dev.concerto.compiler.index;

import org.jspecify.annotations.NullMarked;
