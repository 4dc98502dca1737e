/** Imports ObjectIR, a typed stack machine with classes, from text or JSON. */
@NullMarked
package dev.concerto.importers.objectir;

import org.jspecify.annotations.NullMarked;
