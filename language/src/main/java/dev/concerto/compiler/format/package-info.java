/** The source formatter: tokens are nested by their brackets, laid out as a document, and printed to a width. */
@NullMarked
package dev.concerto.compiler.format;

import org.jspecify.annotations.NullMarked;
