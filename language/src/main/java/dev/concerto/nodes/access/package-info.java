/** Reading and writing variables, fields and elements. */
@NullMarked
package dev.concerto.nodes.access;

import org.jspecify.annotations.NullMarked;
