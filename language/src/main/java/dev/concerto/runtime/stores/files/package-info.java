/** The files of persistent hashmaps, which only the live host touches. Keys and values are plain JSON here. */
@NullMarked
package dev.concerto.runtime.stores.files;

import org.jspecify.annotations.NullMarked;
