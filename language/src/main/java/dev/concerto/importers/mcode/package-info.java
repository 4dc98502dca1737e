/** Imports Mcode, a register machine's code in JSON. */
@NullMarked
package dev.concerto.importers.mcode;

import org.jspecify.annotations.NullMarked;
