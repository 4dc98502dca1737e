/** The files of persistent hashmaps, on the live side of the Host. Keys and values are plain JSON here. */
@NullMarked
package dev.concerto.runtime.stores.files;

import org.jspecify.annotations.NullMarked;
