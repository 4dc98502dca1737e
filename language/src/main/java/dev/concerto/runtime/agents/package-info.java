/** Calls to external agents: prompts, the init handshake and {@code listen}. */
@NullMarked
package dev.concerto.runtime.agents;

import org.jspecify.annotations.NullMarked;
