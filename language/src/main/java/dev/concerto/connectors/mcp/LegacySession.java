package dev.concerto.connectors.mcp;

import dev.concerto.text.Json;
import io.modelcontextprotocol.client.McpAsyncClient;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A session in one of the protocol revisions that begin with an {@code initialize} handshake. */
record LegacySession(McpChannel channel, McpAsyncClient client) implements McpSession {
    /** Oldest first, because the SDK requests the last one in the list. */
    static final List<String> REVISIONS = List.of("2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25");

    static McpSession initialize(McpChannel channel, RequestTimeLimit limit) {
        McpAsyncClient client = McpClient.async(new LegacyTransport(channel))
                .clientInfo(McpSchema.Implementation.builder(McpSdkBridge.CLIENT_NAME, McpSdkBridge.CLIENT_VERSION)
                        .build())
                .requestTimeout(McpSdkBridge.NEVER)
                .initializationTimeout(McpSdkBridge.NEVER)
                .build();
        McpSdkBridge.await(LegacyTransport.cancellable(client.initialize()), limit);
        return new LegacySession(channel, client);
    }

    @Override
    public Mono<JsonNode> toolPage(@Nullable String cursor) {
        return client.getServerCapabilities().tools() == null
                ? Mono.just(Json.object())
                : LegacyTransport.cancellable(client.listTools(cursor)).map(McpSdkBridge::tree);
    }

    @Override
    public Mono<JsonNode> call(String tool, JsonNode arguments) {
        var request = McpSchema.CallToolRequest.builder(tool)
                .arguments(McpSdkBridge.map(arguments))
                .build();
        return LegacyTransport.cancellable(client.callTool(request)).map(McpSdkBridge::tree);
    }
}
