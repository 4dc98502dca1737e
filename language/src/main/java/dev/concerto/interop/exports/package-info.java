/** The interop messages of guest values: what embedders, tools and other languages see of them. */
@NullMarked
package dev.concerto.interop.exports;

import org.jspecify.annotations.NullMarked;
