/** Reads and writes of fields and elements, and the places that an assignment changes. */
@NullMarked
package dev.concerto.nodes.access;

import org.jspecify.annotations.NullMarked;
