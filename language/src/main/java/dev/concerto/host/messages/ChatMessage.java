package dev.concerto.host.messages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One message of a conversation with a model.
 *
 * @param role "system", "user", "assistant" or "tool"
 */
public record ChatMessage(String role, List<Part> parts) {
    public ChatMessage(String role, String text) {
        this(role, List.of(role.equals("tool") ? new Part.ToolResult("", text, false) : new Part.Text(text)));
    }

    /** A model's turn. {@code echo} is that of its {@link Part.Reasoning}, if it has any. */
    public static ChatMessage assistant(String text, List<Part.ToolCall> calls, @Nullable JsonNode echo) {
        List<Part> parts = new ArrayList<>(calls.size() + 2);
        parts.add(new Part.Text(text));
        parts.addAll(calls);
        if (echo != null) {
            parts.add(new Part.Reasoning(echo));
        }
        return new ChatMessage("assistant", List.copyOf(parts));
    }

    public static ChatMessage toolResult(Part.ToolCall call, String text, boolean isError) {
        return new ChatMessage("tool", List.of(new Part.ToolResult(call.id(), text, isError)));
    }

    /** The text that a program sees of it. */
    public String content() {
        String content = "";
        for (Part part : parts) {
            String text = switch (part) {
                case Part.Text own -> own.text();
                case Part.ToolResult result -> result.text();
                case Part.ToolCall _, Part.Reasoning _ -> "";
            };
            content = content.isEmpty() ? text : content.concat(text);
        }
        return content;
    }

    public List<Part.ToolCall> toolCalls() {
        List<Part.ToolCall> calls = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.ToolCall call) {
                calls.add(call);
            }
        }
        return calls;
    }

    /** That of its {@link Part.Reasoning}; null if it has none. */
    public @Nullable JsonNode echo() {
        for (Part part : parts) {
            if (part instanceof Part.Reasoning(JsonNode echo)) {
                return echo;
            }
        }
        return null;
    }
}
