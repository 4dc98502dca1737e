package dev.concerto.connectors.mcp;

import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Tells JSON-RPC requests from responses, and matches them by id. */
final class JsonRpcMessages {
    private JsonRpcMessages() {}

    /** Parses one message or a batch. Other text, such as a server's banner or log line, gives an empty list. */
    static List<JsonNode> in(String text) {
        try {
            JsonNode json = Json.parse(text);
            return (json.isArray() ? json.valueStream() : Stream.of(json))
                    .filter(message -> message.has("jsonrpc"))
                    .toList();
        } catch (InvalidJson junk) {
            return List.of();
        }
    }

    static boolean isRequest(JsonNode message) {
        return message.has("method") && message.hasNonNull("id");
    }

    static boolean isResponse(JsonNode message) {
        return !message.has("method") && message.hasNonNull("id");
    }

    static String idOf(JsonNode message) {
        return message.hasNonNull("id") ? Json.write(message.path("id")) : "";
    }

    static boolean answers(JsonNode message, JsonNode request) {
        return isResponse(message) && idOf(message).equals(idOf(request));
    }

    static JsonNode cancellationOf(JsonNode request) {
        ObjectNode notice = Json.object().put("jsonrpc", "2.0").put("method", "notifications/cancelled");
        notice.putObject("params").set("requestId", request.path("id"));
        return notice;
    }
}
