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
record LegacySession(Channel channel, McpAsyncClient client) implements Session {
    /** The SDK asks for the last. */
    static final List<String> REVISIONS = List.of("2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25");

    static Session initialize(Channel channel, TimeLimit limit) {
        McpAsyncClient client = McpClient.async(new LegacyTransport(channel))
                .clientInfo(McpSchema.Implementation.builder(Sdk.CLIENT_NAME, Sdk.CLIENT_VERSION)
                        .build())
                .requestTimeout(Sdk.NEVER)
                .initializationTimeout(Sdk.NEVER)
                .build();
        await(client.initialize(), limit);
        return new LegacySession(channel, client);
    }

    @Override
    public JsonNode toolPage(@Nullable String cursor, TimeLimit limit) {
        return client.getServerCapabilities().tools() == null
                ? Json.object()
                : Sdk.tree(await(client.listTools(cursor), limit));
    }

    @Override
    public JsonNode call(String tool, JsonNode arguments, TimeLimit limit) {
        var request = McpSchema.CallToolRequest.builder(tool)
                .arguments(Sdk.map(arguments))
                .build();
        return Sdk.tree(await(client.callTool(request), limit));
    }

    private static <T> T await(Mono<T> request, TimeLimit limit) {
        return Sdk.await(LegacyTransport.cancellable(request), limit);
    }
}
