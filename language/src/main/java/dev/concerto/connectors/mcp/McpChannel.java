package dev.concerto.connectors.mcp;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** Carries JSON-RPC messages to one server and back. Only HTTP has a use for the headers. It fails with {@link McpFault}. */
interface McpChannel {
    /** Gives the response, without a time limit. Disposing of the subscription abandons the exchange. */
    Mono<JsonNode> exchange(JsonNode request, Map<String, String> headers);

    /** Sends a notification, or the response to a request of the server's. */
    Mono<Void> send(JsonNode message, Map<String, String> headers);

    /** Sets what takes the requests that the server makes. It must not block. */
    void onRequest(Consumer<JsonNode> handler);

    /** Whether abandoning an exchange closes a stream, which is how the 2026-07-28 revision cancels over HTTP. */
    default boolean hasStreamPerRequest() {
        return false;
    }

    boolean isOpen();

    /** Closes it at once. The future completes when the server has been told, or has not listened in time. */
    CompletableFuture<?> close();
}
