/**
 * The life of a model call, whatever the provider: routing, keys, retries, streams and failures, and the offline
 * model.
 */
@NullMarked
package dev.concerto.connectors.models;

import org.jspecify.annotations.NullMarked;
