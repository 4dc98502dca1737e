/** What tools see of a running function: its statements and its variables. */
@NullMarked
package dev.concerto.nodes.debug;

import org.jspecify.annotations.NullMarked;
