/** Text that every layer handles: decoding, JSON, type names, suggestions and excerpts. */
@NullMarked
package dev.concerto.text;

import org.jspecify.annotations.NullMarked;
