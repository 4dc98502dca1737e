/** Agentus, a small language of agents, from its source. */
@NullMarked
package dev.concerto.importers.agentus;

import org.jspecify.annotations.NullMarked;
