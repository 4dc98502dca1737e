/** The one style of source: tokens are nested by their brackets, laid out, and printed to a width. */
@NullMarked
package dev.concerto.compiler.format;

import org.jspecify.annotations.NullMarked;
