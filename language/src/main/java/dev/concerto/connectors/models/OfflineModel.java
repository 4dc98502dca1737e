package dev.concerto.connectors.models;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;

/** Answers without a provider, as a pure function of the call. */
final class OfflineModel {
    private static final int QUOTED_CHARACTERS = 50;
    private static final long TOKENS_OUT = 42;

    private OfflineModel() {}

    static Reply.Answer answer(ModelCall call) {
        String prompt =
                call.messages().isEmpty() ? "" : call.messages().getLast().content();
        int length = prompt.codePointCount(0, prompt.length());
        String quoted = prompt.substring(0, prompt.offsetByCodePoints(0, Math.min(length, QUOTED_CHARACTERS)));
        ModelCall.Output output = call.output();
        String text = output == null ? "[mock response to: " + quoted + "]" : Json.write(SchemaSample.of(output));
        return new Reply.Answer(
                new ChatMessage("assistant", text), Reply.Finish.COMPLETE, call.model(), length, TOKENS_OUT, 0);
    }
}
