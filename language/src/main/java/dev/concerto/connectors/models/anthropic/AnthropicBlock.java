package dev.concerto.connectors.models.anthropic;

import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.text.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One content block of a stream, which grows by deltas. */
final class AnthropicBlock {
    private final ObjectNode start;
    private final Map<String, StringBuilder> fields = new LinkedHashMap<>();
    private final StringBuilder input = new StringBuilder();

    AnthropicBlock(ObjectNode start) {
        this.start = start;
    }

    /** Gives the text that the delta adds to the answer. */
    String add(JsonNode delta) {
        switch (Json.text(delta, "type", "")) {
            case "text_delta" -> {
                return append("text", delta);
            }
            case "thinking_delta" -> append("thinking", delta);
            case "signature_delta" -> start.put("signature", Json.text(delta, "signature", ""));
            case "input_json_delta" -> input.append(Json.text(delta, "partial_json", ""));
            case "citations_delta" -> start.withArrayProperty("citations").add(delta.path("citation"));
            default -> {}
        }
        return "";
    }

    private String append(String field, JsonNode delta) {
        String piece = Json.text(delta, field, "");
        fields.computeIfAbsent(field, _ -> new StringBuilder(Json.text(start, field, "")))
                .append(piece);
        return piece;
    }

    /** Input that is no JSON object stays text, so that the model can be told what was wrong with it. */
    ObjectNode whole() {
        fields.forEach((field, text) -> start.put(field, text.toString()));
        String json = input.toString();
        if (!json.isBlank()) {
            start.set("input", TurnToolCalls.isObject(json) ? Json.parse(json) : Json.NODES.stringNode(json));
        }
        return start;
    }
}
