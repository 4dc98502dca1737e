/** The entry point of the native executable, and the reflection metadata that its build needs. */
@NullMarked
package dev.concerto.executable;

import org.jspecify.annotations.NullMarked;
