/** Turns a source into a program that a context can run: it compiles or imports it, verifies it and finds its entry point. */
@NullMarked
package dev.concerto.loading;

import org.jspecify.annotations.NullMarked;
