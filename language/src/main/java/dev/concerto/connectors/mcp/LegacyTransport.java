package dev.concerto.connectors.mcp;

import io.modelcontextprotocol.client.McpAsyncClient;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpClientTransport;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

/** Adapts an {@link McpChannel} to the transport interface of the SDK's legacy client. */
final class LegacyTransport implements McpClientTransport {
    private static final String ABANDONED = "dev.concerto.abandoned";

    private final McpChannel channel;
    private volatile Function<Mono<JSONRPCMessage>, Mono<JSONRPCMessage>> client = Function.identity();
    private volatile Map<String, String> headers = Map.of();

    LegacyTransport(McpChannel channel) {
        this.channel = channel;
    }

    /**
     * The legacy client does not propagate cancellation to its transport, so the signal travels in the Reactor
     * context.
     */
    static <T> Mono<T> cancellable(Mono<T> request) {
        Sinks.Empty<Void> abandoned = Sinks.empty();
        return request.contextWrite(context -> context.put(ABANDONED, abandoned.asMono()))
                .doOnCancel(abandoned::tryEmitEmpty);
    }

    @Override
    public Mono<Void> connect(Function<Mono<JSONRPCMessage>, Mono<JSONRPCMessage>> handler) {
        client = handler;
        channel.onRequest(request -> Mono.fromRunnable(() -> deliver(request, McpSchema.JSONRPCRequest.class))
                .onErrorComplete()
                .subscribe());
        return Mono.empty();
    }

    private void deliver(JsonNode message, Class<? extends JSONRPCMessage> type) {
        client.apply(Mono.just(McpSdkBridge.MAPPER.convertValue(message, type))).subscribe();
    }

    @Override
    public Mono<Void> sendMessage(JSONRPCMessage message) {
        return Mono.deferContextual(context -> {
            context.<String>getOrEmpty(McpAsyncClient.NEGOTIATED_PROTOCOL_VERSION)
                    .ifPresent(revision -> headers = Map.of("MCP-Protocol-Version", revision));
            return send(McpSdkBridge.tree(message))
                    .takeUntilOther(context.<Mono<Void>>getOrEmpty(ABANDONED).orElseGet(Mono::never))
                    .doOnNext(response -> deliver(response, McpSchema.JSONRPCResponse.class))
                    .then();
        });
    }

    /** Gives the response to a request, and nothing for a notification. */
    private Mono<JsonNode> send(JsonNode message) {
        return JsonRpcMessages.isRequest(message)
                ? McpSdkBridge.exchangeOrCancel(channel, message, headers)
                : channel.send(message, headers).then(Mono.empty());
    }

    @Override
    public List<String> protocolVersions() {
        return LegacySession.REVISIONS;
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return McpSdkBridge.MAPPER.convertValue(data, type);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.fromFuture(channel::close).then();
    }
}
