/** Collects the checker's errors and warnings, and finds dependency cycles once all items are checked. */
@NullMarked
package dev.concerto.compiler.check.diagnostics;

import org.jspecify.annotations.NullMarked;
