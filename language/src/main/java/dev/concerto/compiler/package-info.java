/** The compiler's entry point, from source to IR, and its access to a project's files. */
@NullMarked
package dev.concerto.compiler;

import org.jspecify.annotations.NullMarked;
