/** The language server. What it knows about a program comes from the compiler's front end. */
@NullMarked
package dev.concerto.launcher.lsp;

import org.jspecify.annotations.NullMarked;
