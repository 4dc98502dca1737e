/** Built-ins for arrays, ranges, maps, sets, queues and stacks. */
@NullMarked
package dev.concerto.builtins.collections;

import org.jspecify.annotations.NullMarked;
