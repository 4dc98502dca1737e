/** What lets an effect wait without a thread: callbacks that run one at a time, timers, and the reply that they end in. */
@NullMarked
package dev.concerto.connectors.async;

import org.jspecify.annotations.NullMarked;
