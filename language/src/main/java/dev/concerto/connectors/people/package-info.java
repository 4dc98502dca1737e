/** Who answers an awaited emit: a person at a terminal, or a program that reads and writes JSON lines. */
@NullMarked
package dev.concerto.connectors.people;

import org.jspecify.annotations.NullMarked;
