package dev.concerto.connectors.models.anthropic;

import dev.concerto.connectors.models.wire.ReplyEnvelopes;
import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.List;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a conversation as Anthropic's system prompt and messages. */
final class AnthropicHistory {
    /** The part of an echo that holds a turn's content blocks. */
    static final String ECHOED_BLOCKS = "anthropic_blocks";

    private AnthropicHistory() {}

    /** {@code paused} holds the blocks of a turn that the model is to go on with. */
    static void write(List<ChatMessage> messages, ArrayNode paused, ObjectNode body) {
        var system = new StringJoiner("\n\n");
        ArrayNode written = body.putArray("messages");
        for (ChatMessage message : messages) {
            if (message.role().equals("system")) {
                system.add(message.content());
            } else {
                append(written, message.role().equals("assistant") ? "assistant" : "user", blocks(message));
            }
        }
        append(written, "assistant", paused);
        if (!system.toString().isBlank()) {
            body.put("system", system.toString());
        }
    }

    /** The API wants all results of a turn's tools in one message, and rejects blank text and empty messages. */
    private static void append(ArrayNode written, String role, ArrayNode blocks) {
        for (JsonNode block : blocks) {
            if (ReplyEnvelopes.isType(block, "text")
                    && Json.text(block, "text", "").isBlank()) {
                continue;
            }
            ObjectNode message =
                    written.path(written.size() - 1) instanceof ObjectNode last && role.equals(Json.text(last, "role"))
                            ? last
                            : written.addObject().put("role", role);
            message.withArrayProperty("content").add(block);
        }
    }

    private static ArrayNode blocks(ChatMessage message) {

        ArrayNode blocks = Json.array();
        for (Part part : message.parts()) {
            switch (part) {
                case Part.Text(String text) ->
                    blocks.addObject().put("type", "text").put("text", text);
                case Part.ToolCall call -> blocks.add(toolUse(call));
                case Part.ToolResult result ->
                    blocks.addObject()
                            .put("type", "tool_result")
                            .put("tool_use_id", result.callId())
                            .put("content", result.text().isEmpty() ? TurnToolCalls.markedText(result) : result.text())
                            .put("is_error", result.isError());
                case Part.Reasoning(JsonNode echo) -> {
                    // The echo is the whole turn, with its thinking blocks in their places.
                    if (echo.path(ECHOED_BLOCKS) instanceof ArrayNode echoed) {
                        return echoed;
                    }
                }
            }
        }
        return blocks;
    }

    static ObjectNode toolUse(Part.ToolCall call) {
        return Json.object()
                .put("type", "tool_use")
                .put("id", call.id())
                .put("name", call.name())
                .set("input", Json.parse(TurnToolCalls.wellFormed(call.arguments())));
    }
}
