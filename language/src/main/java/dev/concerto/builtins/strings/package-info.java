/** Built-ins that read or make text: strings, formatting, JSON, hashes and prompt templates. */
@NullMarked
package dev.concerto.builtins.strings;

import org.jspecify.annotations.NullMarked;
