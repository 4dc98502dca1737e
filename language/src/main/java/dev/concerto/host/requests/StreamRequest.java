package dev.concerto.host.requests;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import tools.jackson.databind.node.ObjectNode;

/** Requests for a model's stream that is already open. */
public sealed interface StreamRequest {
    /** Gives the next piece of text as a string, or at the end the model's whole answer. */
    record NextChunk(EffectId stream) implements StreamRequest, Request.Awaited {
        static final EffectKind KIND = new EffectKind(
                "chunk",
                Resource.MODEL_STREAM,
                ErrorType.AGENT,
                request -> "a read of the stream " + request.word("stream"));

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
            return json.put("stream", stream.toString());
        }

        @Override
        public String activity() {
            return "waits for a chunk";
        }
    }

    /** Closes a stream that will not be read to its end. */
    record CloseStream(EffectId stream) implements StreamRequest, Request.Release {
        static final EffectKind KIND = new EffectKind(
                "close_stream",
                Resource.MODEL_STREAM,
                ErrorType.AGENT,
                request -> "the closing of the stream " + request.word("stream"));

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
            return json.put("stream", stream.toString());
        }
    }

    /** Makes {@code call} again, and gives the first piece after the text that was {@code seen}. */
    record ResumeStream(ModelCall call, String seen, NextChunk next) implements StreamRequest, Request.Resumption {}
}
