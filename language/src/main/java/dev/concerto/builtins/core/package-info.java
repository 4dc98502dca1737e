/** Built-ins for numbers, Option, Result, errors and assertions, and those that every value has. */
@NullMarked
package dev.concerto.builtins.core;

import org.jspecify.annotations.NullMarked;
