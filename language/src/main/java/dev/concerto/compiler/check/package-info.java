/** Resolves names and infers types, so that a mistake is found before anything runs. */
@NullMarked
package dev.concerto.compiler.check;

import org.jspecify.annotations.NullMarked;
