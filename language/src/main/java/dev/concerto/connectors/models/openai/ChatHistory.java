package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a conversation as Chat Completions messages. */
final class ChatHistory {
    /** The part of an echo that holds fields of the assistant's message. */
    static final String ECHOED_REASONING = "chat_reasoning";

    /** The part of an echo that holds each tool call's {@code extra_content}, by the call's id. */
    static final String ECHOED_EXTRAS = "chat_call_extras";

    private ChatHistory() {}

    static ArrayNode write(List<ChatMessage> messages, boolean withReasoning) {
        ArrayNode written = Json.array();
        for (ChatMessage message : messages) {
            ObjectNode out = written.addObject().put("role", message.role()).put("content", message.content());
            JsonNode extras =
                    Objects.requireNonNullElse(message.echo(), Json.object()).path(ECHOED_EXTRAS);
            for (Part part : message.parts()) {
                switch (part) {
                    case Part.Text _ -> {}
                    case Part.ToolCall call ->
                        out.withArrayProperty("tool_calls").add(toolCall(call, extras.path(call.id())));
                    case Part.ToolResult result ->
                        out.put("content", TurnToolCalls.markedText(result)).put("tool_call_id", result.callId());
                    case Part.Reasoning(JsonNode echo) -> {
                        if (withReasoning && echo.path(ECHOED_REASONING) instanceof ObjectNode fields) {
                            out.setAll(fields);
                        }
                    }
                }
            }
        }
        return written;
    }

    private static ObjectNode toolCall(Part.ToolCall call, JsonNode extra) {
        ObjectNode out = Json.object().put("id", call.id()).put("type", "function");
        out.putObject("function").put("name", call.name()).put("arguments", TurnToolCalls.wellFormed(call.arguments()));
        return Json.isAbsent(extra) ? out : out.set("extra_content", extra);
    }
}
