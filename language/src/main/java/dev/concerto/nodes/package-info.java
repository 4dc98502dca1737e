/** The base classes of the nodes that functions run as, and their source positions. */
@NullMarked
package dev.concerto.nodes;

import org.jspecify.annotations.NullMarked;
