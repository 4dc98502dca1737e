package dev.concerto.connectors.mcp;

import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A server with which a revision has been agreed. Requests have no time limit of their own. */
interface McpSession {
    McpChannel channel();

    /** The result of {@code tools/list}; the first page has no cursor. */
    Mono<JsonNode> toolPage(@Nullable String cursor);

    /** The result of {@code tools/call}. */
    Mono<JsonNode> call(String tool, JsonNode arguments);
}
