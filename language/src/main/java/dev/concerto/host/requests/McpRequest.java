package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests to an MCP server. */
public sealed interface McpRequest extends Request.Awaited {
    McpEndpoint server();

    /** How a server is reached. {@code config} has the keys of its table in the manifest. */
    record McpEndpoint(String name, JsonNode config, long timeoutMillis) {
        private ObjectNode addFields(ObjectNode json) {
            return json.put("server", name).put("timeout", timeoutMillis).set("config", config);
        }
    }

    /** Gives an array of the server's tools, each as MCP describes it. */
    record ListMcpTools(McpEndpoint server) implements McpRequest {
        static final EffectKind KIND = new EffectKind(
                "mcp_tools",
                Resource.PROCESS,
                ErrorType.EXECUTION_FAILED,
                request -> "a listing of the tools of " + request.word("server"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return server.addFields(json);
        }

        @Override
        public String activity() {
            return "lists the tools of " + server.name();
        }
    }

    /** Gives MCP's result of a call, also one with {@code isError}. */
    record CallMcpTool(McpEndpoint server, String tool, JsonNode arguments) implements McpRequest {
        static final EffectKind KIND = new EffectKind(
                "mcp_call",
                Resource.PROCESS,
                ErrorType.EXECUTION_FAILED,
                request -> "a call of the tool " + request.word("server") + "." + request.word("tool"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return false;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return server.addFields(json).put("tool", tool).set("arguments", arguments);
        }

        @Override
        public String activity() {
            return "calls " + server.name() + "." + tool;
        }
    }
}
