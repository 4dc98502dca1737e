/** Nodes that make values: constants, arrays, maps, structs, ranges and closures. */
@NullMarked
package dev.concerto.nodes.build;

import org.jspecify.annotations.NullMarked;
