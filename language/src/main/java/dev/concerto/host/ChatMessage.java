package dev.concerto.host;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One message of a conversation with a model.
 *
 * @param role "system", "user", "assistant" or "tool"
 * @param toolCalls what an assistant message asks for
 * @param toolCallId the call that a tool message answers
 * @param isError whether a tool message reports a failure
 * @param echo what the provider wants back unchanged with this assistant message, such as reasoning and signatures
 */
public record ChatMessage(
        String role,
        String content,
        List<ToolCall> toolCalls,
        String toolCallId,
        boolean isError,
        @Nullable JsonNode echo) {

    /** The id is never blank and never repeats within a turn. The arguments are JSON text as the model wrote it. */
    public record ToolCall(String id, String name, String arguments) {}

    public ChatMessage(String role, String content) {
        this(role, content, List.of(), "", false, null);
    }

    public static ChatMessage toolResult(ToolCall call, String content, boolean isError) {
        return new ChatMessage("tool", content, List.of(), call.id(), isError, null);
    }
}
