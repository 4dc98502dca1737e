/** ObjectIR, a typed stack machine with classes, as text or as JSON. */
@NullMarked
package dev.concerto.importers.objectir;

import org.jspecify.annotations.NullMarked;
