package dev.concerto.connectors.mcp;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A server with which a revision has been agreed. Requests block, and throw {@link McpFault}. */
interface McpSession {
    McpChannel channel();

    /** The result of {@code tools/list}; the first page has no cursor. */
    JsonNode toolPage(@Nullable String cursor, RequestTimeLimit limit);

    /** The result of {@code tools/call}. */
    JsonNode call(String tool, JsonNode arguments, RequestTimeLimit limit);
}
