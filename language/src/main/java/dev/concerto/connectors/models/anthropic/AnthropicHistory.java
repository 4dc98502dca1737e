package dev.concerto.connectors.models.anthropic;

import dev.concerto.connectors.models.wire.ReplyEnvelopes;
import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.host.ChatMessage;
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
        if (message.echo() != null && message.echo().path(ECHOED_BLOCKS) instanceof ArrayNode echoed) {
            return echoed;
        }
        ArrayNode blocks = Json.array();
        if (message.role().equals("tool")) {
            blocks.addObject()
                    .put("type", "tool_result")
                    .put("tool_use_id", message.toolCallId())
                    .put(
                            "content",
                            message.content().isEmpty() ? TurnToolCalls.markedContent(message) : message.content())
                    .put("is_error", message.isError());
        } else {
            blocks.addObject().put("type", "text").put("text", message.content());
            message.toolCalls().forEach(call -> blocks.add(toolUse(call)));
        }
        return blocks;
    }

    static ObjectNode toolUse(ChatMessage.ToolCall call) {
        return Json.object()
                .put("type", "tool_use")
                .put("id", call.id())
                .put("name", call.name())
                .set("input", Json.parse(TurnToolCalls.wellFormed(call.arguments())));
    }
}
