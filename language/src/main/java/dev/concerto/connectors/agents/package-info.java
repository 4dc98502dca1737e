/** The processes of external agents, and the lines that pass to and from them. */
@NullMarked
package dev.concerto.connectors.agents;

import org.jspecify.annotations.NullMarked;
