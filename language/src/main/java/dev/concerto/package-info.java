/** The Concerto language as Truffle sees it. It wires the other packages together. */
@NullMarked
package dev.concerto;

import org.jspecify.annotations.NullMarked;
