/** What the checker knows about the names in a text, for editors. */
@NullMarked
package dev.concerto.compiler.index;

import org.jspecify.annotations.NullMarked;
