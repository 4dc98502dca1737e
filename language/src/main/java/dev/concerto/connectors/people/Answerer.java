package dev.concerto.connectors.people;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.library.ErrorType;

/** Answers awaited emits. */
public interface Answerer {
    /** Puts the question, and returns at once. Cancelling the reply withdraws it. */
    void ask(AnswerRequest.Ask question, PendingReply reply);

    static Reply.Failed nobody(AnswerRequest.Ask question, String why) {
        return new Reply.Failed(
                ErrorType.NO_LISTENER, "nothing answers on channel `" + question.channel() + "`: " + why, true);
    }
}
