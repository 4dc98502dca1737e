package dev.concerto.host.requests;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import tools.jackson.databind.node.ObjectNode;

/** Requests that call a model. The budget, the metrics, mocks and traces see every member. */
public sealed interface ModelRequest extends Request.Awaited {
    ModelCall call();

    /** One turn of a model. It gives the model's answer. */
    record Chat(ModelCall call) implements ModelRequest {
        static final EffectKind KIND = new EffectKind(
                "chat",
                Resource.MODEL,
                ErrorType.INVALID_RESPONSE,
                request -> "a call of model " + request.word("caller"));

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
            return call.addFields(json);
        }

        @Override
        public String activity() {
            return "calls " + call.caller() + " (" + call.model() + ")";
        }
    }

    /** Completes, with nothing, once the provider has accepted the call. The stream is named by this effect's id. */
    record OpenStream(ModelCall call) implements ModelRequest {
        static final EffectKind KIND = new EffectKind(
                "stream",
                Resource.MODEL,
                ErrorType.INVALID_RESPONSE,
                request -> "a stream from model " + request.word("caller"));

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
            return call.addFields(json);
        }

        @Override
        public String activity() {
            return "streams from " + call.caller() + " (" + call.model() + ")";
        }
    }
}
