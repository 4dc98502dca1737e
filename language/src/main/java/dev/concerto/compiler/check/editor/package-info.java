/** Records definitions, descriptions and completions during a check. Only editors need them. */
@NullMarked
package dev.concerto.compiler.check.editor;

import org.jspecify.annotations.NullMarked;
