/** A context, and the programs that are loaded in it with their globals. */
@NullMarked
package dev.concerto.runtime;

import org.jspecify.annotations.NullMarked;
