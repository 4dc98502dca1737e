/** Conversion between guest values and JSON. */
@NullMarked
package dev.concerto.values.json;

import org.jspecify.annotations.NullMarked;
