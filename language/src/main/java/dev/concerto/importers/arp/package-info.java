/** Imports the update messages of arp, a language of musical streams. */
@NullMarked
package dev.concerto.importers.arp;

import org.jspecify.annotations.NullMarked;
