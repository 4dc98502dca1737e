/** Carries out effects in the real world. */
@NullMarked
package dev.concerto.connectors;

import org.jspecify.annotations.NullMarked;
