package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import tools.jackson.databind.node.ObjectNode;

/** Requests that complete, with nothing, once their time has passed. */
public sealed interface TimerRequest extends Request.Awaited {
    long millis();

    record Sleep(long millis) implements TimerRequest {
        static final EffectKind KIND = new EffectKind(
                "sleep",
                Resource.SLEEP,
                ErrorType.RUNTIME,
                request -> "a sleep of " + request.number("millis") + " ms");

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
            return json.put("millis", millis);
        }

        @Override
        public String activity() {
            return "waits " + millis + " ms";
        }
    }

    /** The timer of a time limit, such as {@code @timeout}. */
    record Deadline(long millis) implements TimerRequest {
        static final EffectKind KIND = new EffectKind(
                "deadline",
                Resource.TIME_LIMIT,
                ErrorType.TIMEOUT,
                request -> "a time limit of " + request.number("millis") + " ms");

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
            return json.put("millis", millis);
        }

        @Override
        public String activity() {
            return "waits " + millis + " ms";
        }
    }
}
