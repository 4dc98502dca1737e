/** A command's access to its process: the standard streams, the working directory and the exit status. */
@NullMarked
package dev.concerto.launcher.session;

import org.jspecify.annotations.NullMarked;
