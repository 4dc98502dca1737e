package dev.concerto.connectors.mcp;

import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** Carries JSON-RPC messages to one server and back. Only HTTP has a use for the headers. Throws {@link McpFault}. */
interface McpChannel {
    /** Waits for the response without a limit. An interrupt ends the wait with a fault of kind CANCELLED. */
    JsonNode exchange(JsonNode request, Map<String, String> headers);

    /** Sends a notification, or the response to a request of the server's. */
    void send(JsonNode message, Map<String, String> headers);

    /** Sets what takes the requests that the server makes. It must not block. */
    void onRequest(Consumer<JsonNode> handler);

    /** Whether abandoning an exchange closes a stream, which is how the 2026-07-28 revision cancels over HTTP. */
    default boolean hasStreamPerRequest() {
        return false;
    }

    boolean isOpen();

    void close();
}
