/** What the native executable does in place of the script {@code bin/concerto}. */
@NullMarked
package dev.concerto.executable;

import org.jspecify.annotations.NullMarked;
