package dev.concerto.connectors.models.openai;

import dev.concerto.connectors.models.wire.TurnToolCalls;
import dev.concerto.host.ChatMessage;
import dev.concerto.text.Json;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a conversation as the input items of the Responses API. */
final class ResponsesHistory {
    /** The part of an echo that holds a turn's output items. */
    static final String ECHOED_ITEMS = "responses_items";

    private ResponsesHistory() {}

    static ArrayNode write(List<ChatMessage> messages) {
        ArrayNode items = Json.array();
        for (ChatMessage message : messages) {
            if (message.echo() != null && message.echo().path(ECHOED_ITEMS) instanceof ArrayNode echoed) {
                items.addAll(echoed);
            } else if (message.role().equals("tool")) {
                items.addObject()
                        .put("type", "function_call_output")
                        .put("call_id", message.toolCallId())
                        .put("output", TurnToolCalls.markedContent(message));
            } else {
                if (!message.content().isEmpty() || message.toolCalls().isEmpty()) {
                    items.addObject().put("role", message.role()).put("content", message.content());
                }
                message.toolCalls().forEach(call -> items.add(functionCall(call)));
            }
        }
        return items;
    }

    static ObjectNode functionCall(ChatMessage.ToolCall call) {
        return Json.object()
                .put("type", "function_call")
                .put("call_id", call.id())
                .put("name", call.name())
                .put("arguments", TurnToolCalls.wellFormed(call.arguments()));
    }
}
