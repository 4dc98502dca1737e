/** The type checker. Only its entry point is here; the subpackages resolve names, infer types and build terms. */
@NullMarked
package dev.concerto.compiler.check;

import org.jspecify.annotations.NullMarked;
