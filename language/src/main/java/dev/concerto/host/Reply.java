package dev.concerto.host;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.requests.Request;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import tools.jackson.databind.JsonNode;

/** The outcome of a {@link Request}. */
public sealed interface Reply {
    Reply NOTHING = new Data(Json.NODES.nullNode());

    record Data(JsonNode value) implements Reply {}

    /** A model's turn. {@code model} is the name that the provider reported. */
    record Answer(ChatMessage message, Finish finish, String model, long tokensIn, long tokensOut, long latencyMillis)
            implements Reply {}

    /** Why a model stopped. For REFUSED the message's content holds the reason, where one was given. */
    enum Finish {
        COMPLETE,
        TRUNCATED,
        REFUSED
    }

    /**
     * A failure as programs see it.
     *
     * @param permanent whether trying again cannot help
     */
    record Failed(ErrorType type, String message, boolean permanent) implements Reply {
        public Failed(ErrorType type, String message) {
            this(type, message, false);
        }
    }

    static Reply text(String text) {
        return new Data(Json.NODES.stringNode(text));
    }

    static Reply number(long number) {
        return new Data(Json.NODES.numberNode(number));
    }
}
