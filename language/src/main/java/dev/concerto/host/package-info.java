/** The boundary for effects: everything that is not a function of a program's own values is a request here. */
@NullMarked
package dev.concerto.host;

import org.jspecify.annotations.NullMarked;
