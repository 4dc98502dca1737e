/** The boundary to embedders, tools and other languages. Values go out as they are, read-only; foreign values are copied on the way in, so the engine never sees one. */
@NullMarked
package dev.concerto.interop;

import org.jspecify.annotations.NullMarked;
