package dev.concerto.host.messages;

import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A message as a journal holds it, without the fields that are empty. */
public final class MessageJson {
    private MessageJson() {}

    public static ObjectNode write(ChatMessage message) {
        ObjectNode json = Json.object().put("role", message.role()).put("content", message.content());
        for (Part part : message.parts()) {
            switch (part) {
                case Part.Text _ -> {}
                case Part.ToolCall call ->
                    json.withArrayProperty("tool_calls")
                            .addObject()
                            .put("id", call.id())
                            .put("name", call.name())
                            .put("arguments", call.arguments());
                case Part.ToolResult result -> addResult(result, json);
                case Part.Reasoning(JsonNode echo) -> json.set("echo", echo);
            }
        }
        return json;
    }

    private static void addResult(Part.ToolResult result, ObjectNode json) {
        if (!result.callId().isEmpty()) {
            json.put("tool_call_id", result.callId());
        }
        if (result.isError()) {
            json.put("is_error", true);
        }
    }

    public static ChatMessage read(JsonNode json) {
        String role = Json.text(json, "role", "");
        String content = Json.text(json, "content", "");
        List<Part> parts = new ArrayList<>();
        parts.add(
                role.equals("tool")
                        ? new Part.ToolResult(Json.text(json, "tool_call_id", ""), content, json.has("is_error"))
                        : new Part.Text(content));
        for (JsonNode call : json.path("tool_calls")) {
            parts.add(new Part.ToolCall(
                    Json.text(call, "id", ""), Json.text(call, "name", ""), Json.text(call, "arguments", "")));
        }
        if (json.has("echo")) {
            parts.add(new Part.Reasoning(json.path("echo")));
        }
        return new ChatMessage(role, List.copyOf(parts));
    }
}
