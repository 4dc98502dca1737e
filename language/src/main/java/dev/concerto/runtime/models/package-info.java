/** Calls to models: prompts, memories, structured output, tool rounds and streams. */
@NullMarked
package dev.concerto.runtime.models;

import org.jspecify.annotations.NullMarked;
