package dev.concerto.connectors.models;

import dev.concerto.connectors.models.anthropic.AnthropicMessages;
import dev.concerto.connectors.models.openai.ChatCompletions;
import dev.concerto.connectors.models.openai.ResponsesApi;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import org.jspecify.annotations.Nullable;

/** Chooses the API that a call is made with. */
final class WireFormats {
    private WireFormats() {}

    /** Null where the connection's {@code api} names none. */
    static @Nullable WireFormat choose(ModelCall call, String host) {
        return switch (Json.text(call.connection().config(), "api", "")) {
            case "chat" -> new ChatCompletions(call, host);
            case "responses" -> new ResponsesApi(call, host);
            case "" -> usual(call, host);
            default -> null;
        };
    }

    private static WireFormat usual(ModelCall call, String host) {
        return switch (call.connection().catalogEntry().api()) {
            case ANTHROPIC -> new AnthropicMessages(call, host);
            case OPENAI ->
                !call.tools().isEmpty() && ResponsesApi.isNeededFor(call, host)
                        ? new ResponsesApi(call, host)
                        : new ChatCompletions(call, host);
        };
    }
}
