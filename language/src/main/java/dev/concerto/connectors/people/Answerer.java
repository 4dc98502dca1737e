package dev.concerto.connectors.people;

import dev.concerto.host.EffectId;
import dev.concerto.host.Reply;
import dev.concerto.host.Request;
import java.util.function.Supplier;

/** Answers awaited emits. */
public interface Answerer {
    /** Puts the question. What it gives waits for the answer, on a thread that is interrupted if nobody needs it any more. */
    Supplier<Reply> ask(EffectId id, Request.Ask question);

    static Reply.Failed nobody(Request.Ask question, String why) {
        return new Reply.Failed(
                "EmitError::NoListener", "nothing answers on channel `" + question.channel() + "`: " + why, true);
    }
}
