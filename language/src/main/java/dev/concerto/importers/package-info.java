/** Lowers programs in other formats to IR, one subpackage for each. */
@NullMarked
package dev.concerto.importers;

import org.jspecify.annotations.NullMarked;
