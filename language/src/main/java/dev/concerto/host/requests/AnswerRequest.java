package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import java.util.concurrent.CompletionStage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests that a person or the embedding application answers. */
public sealed interface AnswerRequest extends Request.Awaited {
    /** An awaited emit. It gives the answer as JSON. */
    record Ask(String channel, JsonNode payload) implements AnswerRequest {
        static final EffectKind KIND = new EffectKind(
                "ask", Resource.PERSON, ErrorType.EMIT, request -> "a question on " + request.quoted("channel"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("channel", channel).set("payload", payload);
        }

        @Override
        public String activity() {
            return "asks on " + channel;
        }
    }

    /** Completes, with nothing, when the application's own work does, whether that succeeds or not. */
    record Embedder(CompletionStage<?> done) implements AnswerRequest {
        static final EffectKind KIND =
                new EffectKind("embedder", Resource.EMBEDDER, ErrorType.RUNTIME, _ -> "a wait for the application");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json;
        }

        @Override
        public String activity() {
            return "waits for the application";
        }
    }
}
