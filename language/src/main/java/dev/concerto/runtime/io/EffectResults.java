package dev.concerto.runtime.io;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.SystemRequest;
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
        return (Long) value(scheduler.perform(new SystemRequest.Now()));
    }

    public static ErrorValue error(Reply.Failed failed) {
        return ErrorValue.of(failed.type(), failed.message());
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
