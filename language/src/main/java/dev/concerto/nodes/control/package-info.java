/** Blocks, the loop that dispatches them, and the nodes that leave a block early. */
@NullMarked
package dev.concerto.nodes.control;

import org.jspecify.annotations.NullMarked;
