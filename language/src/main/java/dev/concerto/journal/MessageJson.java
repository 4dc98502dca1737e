package dev.concerto.journal;

import dev.concerto.host.ChatMessage;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A message of a conversation as a journal holds it, without the fields that are empty. */
public final class MessageJson {
    private MessageJson() {}

    static ObjectNode write(ChatMessage message) {
        ObjectNode json = Json.object().put("role", message.role()).put("content", message.content());
        for (ChatMessage.ToolCall call : message.toolCalls()) {
            json.withArrayProperty("tool_calls")
                    .addObject()
                    .put("id", call.id())
                    .put("name", call.name())
                    .put("arguments", call.arguments());
        }
        if (!message.toolCallId().isEmpty()) {
            json.put("tool_call_id", message.toolCallId());
        }
        if (message.isError()) {
            json.put("is_error", true);
        }
        if (message.echo() != null) {
            json.set("echo", message.echo());
        }
        return json;
    }

    public static ChatMessage read(JsonNode json) {
        return new ChatMessage(
                Json.text(json, "role", ""),
                Json.text(json, "content", ""),
                json.path("tool_calls")
                        .valueStream()
                        .map(call -> new ChatMessage.ToolCall(
                                Json.text(call, "id", ""),
                                Json.text(call, "name", ""),
                                Json.text(call, "arguments", "")))
                        .toList(),
                Json.text(json, "tool_call_id", ""),
                json.has("is_error"),
                json.get("echo"));
    }
}
