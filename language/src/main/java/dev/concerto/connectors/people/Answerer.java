package dev.concerto.connectors.people;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import java.util.function.Supplier;

/** Answers awaited emits. */
public interface Answerer {
    /** Puts the question. What it gives waits for the answer, on a thread that is interrupted if nobody needs it any more. */
    Supplier<Reply> ask(EffectId id, AnswerRequest.Ask question);

    static Reply.Failed nobody(AnswerRequest.Ask question, String why) {
        return new Reply.Failed(
                ErrorType.NO_LISTENER, "nothing answers on channel `" + question.channel() + "`: " + why, true);
    }
}
