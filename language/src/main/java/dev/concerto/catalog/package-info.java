/** What is known about providers and their models, as data that the manifest, {@code init}, the clients and the manual share. */
@NullMarked
package dev.concerto.catalog;

import org.jspecify.annotations.NullMarked;
