/** Tools, and the loop in which a model calls them. */
@NullMarked
package dev.concerto.runtime.tools;

import org.jspecify.annotations.NullMarked;
