package dev.concerto.connectors.mcp;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A channel on which all responses arrive in one stream, in any order. */
abstract class SharedStreamChannel implements McpChannel {
    private final Map<String, CompletableFuture<JsonNode>> waiting = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable McpFault> ending = new AtomicReference<>();
    private volatile Consumer<JsonNode> requests = _ -> {};

    /** Lets go of the process or the connection. It is called once, and does not block. */
    abstract void release();

    @Override
    public final JsonNode exchange(JsonNode request, Map<String, String> headers) {
        var response = new CompletableFuture<JsonNode>();
        waiting.put(JsonRpcMessages.idOf(request), response);
        try {
            McpFault ended = ending.get();
            if (ended != null) {
                throw ended;
            }
            send(request, headers);
            return response.get();
        } catch (ExecutionException e) {
            throw McpSdkBridge.faultOf(e);
        } catch (InterruptedException e) {
            throw McpFault.cancelled();
        } finally {
            waiting.remove(JsonRpcMessages.idOf(request));
        }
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
    public final void close() {
        end(McpFault.cancelled());
    }
}
