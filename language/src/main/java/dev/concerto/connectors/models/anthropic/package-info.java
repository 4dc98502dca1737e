/** Anthropic's Messages API. */
@NullMarked
package dev.concerto.connectors.models.anthropic;

import org.jspecify.annotations.NullMarked;
