/** Imports Agentus, a small language for agents, from source. */
@NullMarked
package dev.concerto.importers.agentus;

import org.jspecify.annotations.NullMarked;
