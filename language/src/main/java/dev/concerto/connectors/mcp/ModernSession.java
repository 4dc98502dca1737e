package dev.concerto.connectors.mcp;

import io.modelcontextprotocol.modern.JsonRpc;
import io.modelcontextprotocol.modern.McpException;
import io.modelcontextprotocol.modern.McpSchema;
import io.modelcontextprotocol.modern.client.McpAsyncClient;
import io.modelcontextprotocol.modern.client.McpClient;
import io.modelcontextprotocol.modern.client.transport.McpClientTransport;
import io.modelcontextprotocol.modern.client.transport.McpHttpRequestHeaders;
import io.modelcontextprotocol.modern.client.transport.McpTransportRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A session in the stateless 2026-07-28 revision, which has no handshake. */
final class ModernSession implements McpSession {
    private static final String REVISION = "2026-07-28";
    private static final int UNSUPPORTED_REVISION = -32022;

    private final McpChannel channel;
    private final McpAsyncClient client;

    /** A tool's definition says which of its arguments are repeated in headers. */
    private final Map<String, McpSchema.Tool> definitions = new ConcurrentHashMap<>();

    private ModernSession(McpChannel channel) {
        this.channel = channel;
        client = McpClient.async(new ChannelTransport(channel))
                .clientInfo(McpSchema.Implementation.builder(McpSdkBridge.CLIENT_NAME, McpSdkBridge.CLIENT_VERSION)
                        .build())
                .jsonMapper(McpSdkBridge.MAPPER)
                .roundTimeout(McpSdkBridge.NEVER)
                .build();
    }

    /** Null if the server answers in a way that leaves an older revision to try. */
    static @Nullable McpSession discover(McpChannel channel, RequestTimeLimit limit) {
        var session = new ModernSession(channel);
        Mono<List<String>> supported = session.client
                .discover()
                .map(McpSchema.DiscoverResult::supportedVersions)
                .onErrorResume(failure -> Mono.just(revisionsIn(failure)));
        List<String> revisions = McpSdkBridge.await(supported, limit);
        if (revisions.contains(REVISION)) {
            return session;
        }
        if (!revisions.isEmpty() && revisions.stream().noneMatch(LegacySession.REVISIONS::contains)) {
            throw McpFault.broken(
                    "speaks only revisions of MCP that are not supported: " + String.join(", ", revisions));
        }
        return null;
    }

    private static List<String> revisionsIn(Throwable failure) {
        if (failure instanceof McpException refusal && refusal.error().code() == UNSUPPORTED_REVISION) {
            return McpSdkBridge.tree(refusal.error())
                    .at("/data/supported")
                    .valueStream()
                    .map(revision -> revision.asString(""))
                    .toList();
        }
        return List.of();
    }

    @Override
    public McpChannel channel() {
        return channel;
    }

    @Override
    public Mono<JsonNode> toolPage(@Nullable String cursor) {
        return client.tools()
                .cursor(cursor)
                .list()
                .doOnNext(page -> page.tools().forEach(tool -> definitions.put(tool.name(), tool)))
                .map(McpSdkBridge::tree);
    }

    @Override
    public Mono<JsonNode> call(String tool, JsonNode arguments) {
        McpSchema.Tool definition = definitions.get(tool);
        McpAsyncClient.ToolSpec call = definition == null ? client.tool(tool) : client.tool(definition);
        return call.arguments(McpSdkBridge.map(arguments)).call().map(McpSdkBridge::tree);
    }

    private record ChannelTransport(McpChannel channel) implements McpClientTransport {
        @Override
        public Flux<JsonRpc.JSONRPCMessage> exchange(McpTransportRequest request) {
            Map<String, String> headers = new HashMap<>();
            McpHttpRequestHeaders.forRequest(request).forEach(headers::put);
            JsonNode message = McpSdkBridge.tree(request.message());
            Mono<JsonNode> response = channel.hasStreamPerRequest()
                    ? channel.exchange(message, headers)
                    : McpSdkBridge.exchangeOrCancel(channel, message, headers);
            return response.<JsonRpc.JSONRPCMessage>map(
                            json -> McpSdkBridge.MAPPER.convertValue(json, JsonRpc.JSONRPCResponse.class))
                    .flux();
        }

        @Override
        public boolean mirrorsToolParams() {
            return channel.hasStreamPerRequest();
        }
    }
}
