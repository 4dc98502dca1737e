package dev.concerto.connectors.mcp;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A channel on which all responses arrive in one stream, in any order. */
abstract class SharedStreamChannel implements McpChannel {
    private final Map<String, CompletableFuture<JsonNode>> waiting = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable McpFault> ending = new AtomicReference<>();
    private volatile Consumer<JsonNode> requests = _ -> {};

    /** Stops the process or closes the connection. It is called once, and does not block. */
    abstract void release();

    @Override
    public final Mono<JsonNode> exchange(JsonNode request, Map<String, String> headers) {
        String id = JsonRpcMessages.idOf(request);
        return Mono.defer(() -> {
                    var response = new CompletableFuture<JsonNode>();
                    waiting.put(id, response);
                    McpFault ended = ending.get();
                    return ended != null
                            ? Mono.<JsonNode>error(ended)
                            : send(request, headers).then(Mono.fromFuture(response));
                })
                .doFinally(_ -> waiting.remove(id));
    }

    final void receive(String text) {
        for (JsonNode message : JsonRpcMessages.in(text)) {
            CompletableFuture<JsonNode> response = waiting.get(JsonRpcMessages.idOf(message));
            if (JsonRpcMessages.isRequest(message)) {
                requests.accept(message);
            } else if (response != null && JsonRpcMessages.isResponse(message)) {
                response.complete(message);
            }
        }
    }

    /** Fails every request that waits, and every later one. */
    final void end(McpFault reason) {
        if (ending.compareAndSet(null, reason)) {
            waiting.values().forEach(response -> response.completeExceptionally(reason));
            release();
        }
    }

    @Override
    public final void onRequest(Consumer<JsonNode> handler) {
        requests = handler;
    }

    @Override
    public final boolean isOpen() {
        return ending.get() == null;
    }

    @Override
    public final CompletableFuture<?> close() {
        end(McpFault.cancelled());
        return CompletableFuture.completedFuture(true);
    }
}
