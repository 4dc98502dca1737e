/** What the wire formats of all providers share. */
@NullMarked
package dev.concerto.connectors.models.wire;

import org.jspecify.annotations.NullMarked;
