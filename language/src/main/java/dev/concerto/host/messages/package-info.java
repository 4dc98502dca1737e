/** Calls to models, and the messages that they carry. */
@NullMarked
package dev.concerto.host.messages;

import org.jspecify.annotations.NullMarked;
