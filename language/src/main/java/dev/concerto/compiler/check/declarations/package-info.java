/** Declares a program's items, and checks each kind of declaration. */
@NullMarked
package dev.concerto.compiler.check.declarations;

import org.jspecify.annotations.NullMarked;
