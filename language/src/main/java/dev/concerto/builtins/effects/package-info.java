/** Built-ins that reach the host or a declared object: output, files, HTTP, stores, models, agents and tools. */
@NullMarked
package dev.concerto.builtins.effects;

import org.jspecify.annotations.NullMarked;
