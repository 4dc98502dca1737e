/** A function's root and body: the call depth, and the conversion of a thrown error to an Err. */
@NullMarked
package dev.concerto.nodes.functions;

import org.jspecify.annotations.NullMarked;
