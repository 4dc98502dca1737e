/** What the native image builder must be told about the libraries that the language uses. */
@NullMarked
package dev.concerto.nativeimage;

import org.jspecify.annotations.NullMarked;
