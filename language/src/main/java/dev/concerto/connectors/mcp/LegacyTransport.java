package dev.concerto.connectors.mcp;

import io.modelcontextprotocol.client.McpAsyncClient;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpClientTransport;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCMessage;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.JsonNode;

/** A channel as the SDK's client for the older revisions wants it. */
final class LegacyTransport implements McpClientTransport {
    private static final String ABANDONED = "dev.concerto.abandoned";

    private final McpChannel channel;
    private volatile Function<Mono<JSONRPCMessage>, Mono<JSONRPCMessage>> client = Function.identity();
    private volatile Map<String, String> headers = Map.of();

    LegacyTransport(McpChannel channel) {
        this.channel = channel;
    }

    /** This client does not pass a cancellation on to its transport, but it does pass on the subscriber's context. */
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
            return McpSdkBridge.blocking(() -> send(McpSdkBridge.tree(message)))
                    .takeUntilOther(context.<Mono<Void>>getOrEmpty(ABANDONED).orElseGet(Mono::never))
                    .doOnNext(response -> deliver(response, McpSchema.JSONRPCResponse.class))
                    .then();
        });
    }

    /** The response, if the message is a request. */
    private @Nullable JsonNode send(JsonNode message) {
        if (!JsonRpcMessages.isRequest(message)) {
            channel.send(message, headers);
            return null;
        }
        try {
            return channel.exchange(message, headers);
        } catch (McpFault fault) {
            if (fault.is(McpFault.Kind.CANCELLED)) {
                McpSdkBridge.cancel(channel, message, headers);
            }
            throw fault;
        }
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
        return Mono.fromRunnable(channel::close);
    }
}
