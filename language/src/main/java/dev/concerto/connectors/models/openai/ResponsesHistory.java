package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.Part;
import dev.concerto.text.Json;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a conversation as the input items of the Responses API. */
final class ResponsesHistory {
    /** The part of an echo that holds a turn's output items. */
    static final String ECHOED_ITEMS = "responses_items";

    private ResponsesHistory() {}

    static ArrayNode write(List<ChatMessage> messages) {
        ArrayNode items = Json.array();
        messages.forEach(message -> items.addAll(itemsOf(message)));
        return items;
    }

    private static ArrayNode itemsOf(ChatMessage message) {
        ArrayNode items = Json.array();
        for (Part part : message.parts()) {
            switch (part) {
                case Part.Text(String text) -> {
                    if (!text.isEmpty() || message.toolCalls().isEmpty()) {
                        items.addObject().put("role", message.role()).put("content", text);
                    }
                }
                case Part.ToolCall call -> items.add(functionCall(call));
                case Part.ToolResult result ->
                    items.addObject()
                            .put("type", "function_call_output")
                            .put("call_id", result.callId())
                            .put("output", TurnToolCalls.markedText(result));
                case Part.Reasoning(JsonNode echo) -> {
                    // The echo is the whole turn, with its reasoning items in their places.
                    if (echo.path(ECHOED_ITEMS) instanceof ArrayNode echoed) {
                        return echoed;
                    }
                }
            }
        }
        return items;
    }

    static ObjectNode functionCall(Part.ToolCall call) {
        return Json.object()
                .put("type", "function_call")
                .put("call_id", call.id())
                .put("name", call.name())
                .put("arguments", TurnToolCalls.wellFormed(call.arguments()));
    }
}
