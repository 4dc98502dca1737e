/** Keeps a connection's requests within its rate limits. */
@NullMarked
package dev.concerto.connectors.models.limits;

import org.jspecify.annotations.NullMarked;
