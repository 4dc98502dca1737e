/** The stores that programs share by name: hashmaps, ledgers and memories. */
@NullMarked
package dev.concerto.runtime.stores;

import org.jspecify.annotations.NullMarked;
