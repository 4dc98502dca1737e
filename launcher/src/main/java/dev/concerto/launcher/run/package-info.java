/** Creates polyglot contexts, and runs programs in them with or without a journal. */
@NullMarked
package dev.concerto.launcher.run;

import org.jspecify.annotations.NullMarked;
