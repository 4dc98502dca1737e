/** Reads and checks {@code Concerto.toml}. */
@NullMarked
package dev.concerto.compiler.manifest;

import org.jspecify.annotations.NullMarked;
