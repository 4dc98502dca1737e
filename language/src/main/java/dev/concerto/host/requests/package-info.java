/** What a program can ask of the world: one record for each effect, which states all that wrappers need to know of it. */
@NullMarked
package dev.concerto.host.requests;

import org.jspecify.annotations.NullMarked;
