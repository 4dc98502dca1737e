/** Model calls: the offline model, and what all providers share, which is keys, retries, streams and failures. */
@NullMarked
package dev.concerto.connectors.models;

import org.jspecify.annotations.NullMarked;
