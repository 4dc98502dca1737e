/** The checker's output: a program's declarations, with their code as terms. */
@NullMarked
package dev.concerto.compiler.check.program;

import org.jspecify.annotations.NullMarked;
