/** OpenAI's Chat Completions and Responses APIs, and the servers that copy them. */
@NullMarked
package dev.concerto.connectors.models.openai;

import org.jspecify.annotations.NullMarked;
