/** Text utilities that every layer needs: decoding, JSON, type names, suggestions and excerpts. */
@NullMarked
package dev.concerto.text;

import org.jspecify.annotations.NullMarked;
