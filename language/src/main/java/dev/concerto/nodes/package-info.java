/** The trees that functions run as. */
@NullMarked
package dev.concerto.nodes;

import org.jspecify.annotations.NullMarked;
