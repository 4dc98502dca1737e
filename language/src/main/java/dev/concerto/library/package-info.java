/** The names, signatures and docs of the built-ins, as data. */
@NullMarked
package dev.concerto.library;

import org.jspecify.annotations.NullMarked;
