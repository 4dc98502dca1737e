package dev.concerto.runtime.io;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.Reply;
import dev.concerto.host.Request;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import tools.jackson.databind.JsonNode;

/** Converts the host's replies to guest values. */
public final class EffectResults {
    private EffectResults() {}

    public static ResultValue result(Reply reply) {
        return reply instanceof Reply.Failed failed ? ResultValue.err(error(failed)) : ResultValue.ok(value(reply));
    }

    public static long now(Scheduler scheduler) {
        return (Long) value(scheduler.perform(new Request.Now()));
    }

    public static ErrorValue error(Reply.Failed failed) {
        return ErrorValue.of(requireNonNullElse(ErrorType.named(failed.type()), ErrorType.RUNTIME), failed.message());
    }

    /** For a built-in that does not return a Result: a failure panics. */
    public static Object value(Reply reply) {
        return switch (reply) {
            case Reply.Data(JsonNode json) -> JsonValues.fromTree(json);
            case Reply.Answer answer -> Text.of(answer.message().content());
            case Reply.Failed failed -> throw Panic.of("%s", failed.message());
        };
    }
}
