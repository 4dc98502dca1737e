package dev.concerto.connectors.models.wire;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Builds the turn for each finish reason. Only a complete turn keeps its tool calls, since others may be truncated. */
public record TurnBuilder(String model, long tokensIn, long tokensOut) {
    public WireFormat.Turn refused(String reason) {
        String said = reason.isEmpty() ? "the provider's content filter stopped the answer" : reason;
        return turn(new ChatMessage("assistant", said), Reply.Finish.REFUSED, null);
    }

    public WireFormat.Turn truncated(String text) {
        return turn(new ChatMessage("assistant", text), Reply.Finish.TRUNCATED, null);
    }

    public WireFormat.Turn paused(String text, WireFormat continuation) {
        return turn(new ChatMessage("assistant", text), Reply.Finish.TRUNCATED, continuation);
    }

    public WireFormat.Turn complete(
            String text, @Nullable OutputSchema output, TurnToolCalls calls, @Nullable JsonNode echo) {
        String answer = output == null ? text : output.unwrap(text);
        return turn(ChatMessage.assistant(answer, calls.all(), echo), Reply.Finish.COMPLETE, null);
    }

    private WireFormat.Turn turn(ChatMessage message, Reply.Finish finish, @Nullable WireFormat continuation) {
        return new WireFormat.Turn(message, finish, model, tokensIn, tokensOut, continuation);
    }
}
