package dev.concerto.connectors.mcp;

import dev.concerto.text.Json;
import io.modelcontextprotocol.client.McpAsyncClient;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** The revisions that begin with {@code initialize}. */
record LegacySession(McpChannel channel, McpAsyncClient client) implements McpSession {
    /** The SDK asks for the last. */
    static final List<String> REVISIONS = List.of("2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25");

    static McpSession initialize(McpChannel channel, RequestTimeLimit limit) {
        McpAsyncClient client = McpClient.async(new LegacyTransport(channel))
                .clientInfo(McpSchema.Implementation.builder(McpSdkBridge.CLIENT_NAME, McpSdkBridge.CLIENT_VERSION)
                        .build())
                .requestTimeout(McpSdkBridge.NEVER)
                .initializationTimeout(McpSdkBridge.NEVER)
                .build();
        await(client.initialize(), limit);
        return new LegacySession(channel, client);
    }

    @Override
    public JsonNode toolPage(@Nullable String cursor, RequestTimeLimit limit) {
        return client.getServerCapabilities().tools() == null
                ? Json.object()
                : McpSdkBridge.tree(await(client.listTools(cursor), limit));
    }

    @Override
    public JsonNode call(String tool, JsonNode arguments, RequestTimeLimit limit) {
        var request = McpSchema.CallToolRequest.builder(tool)
                .arguments(McpSdkBridge.map(arguments))
                .build();
        return McpSdkBridge.tree(await(client.callTool(request), limit));
    }

    private static <T> T await(Mono<T> request, RequestTimeLimit limit) {
        return McpSdkBridge.await(LegacyTransport.cancellable(request), limit);
    }
}
