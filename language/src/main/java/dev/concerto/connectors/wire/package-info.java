/** The providers' wire formats, as pure translations between calls and JSON. */
@NullMarked
package dev.concerto.connectors.wire;

import org.jspecify.annotations.NullMarked;
