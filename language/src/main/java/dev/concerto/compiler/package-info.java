/** Source to IR: the entry point, the manifest and the files of a project. */
@NullMarked
package dev.concerto.compiler;

import org.jspecify.annotations.NullMarked;
