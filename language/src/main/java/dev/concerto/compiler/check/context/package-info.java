/** What one run of the checker starts from, and the state that its parts share. */
@NullMarked
package dev.concerto.compiler.check.context;

import org.jspecify.annotations.NullMarked;
