package dev.concerto.runtime.models;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tasks.Scheduler;
import java.util.LinkedHashMap;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** The cache of {@code @cache}: one model's successful results, keyed by the whole request. */
final class ReplyCache {
    private static final int MAX_ENTRIES = 10_000;

    private record Entry(ModelCalls.Outcome outcome, long madeAt) {}

    private final long lifetimeMillis;
    private final LinkedHashMap<ModelCall, Entry> entries = new LinkedHashMap<>();

    ReplyCache(JsonNode arguments) {
        lifetimeMillis = AttemptPolicy.secondsAsMillis(arguments, "ttl_seconds", Long.MAX_VALUE);
    }

    ModelCalls.Outcome get(ModelCall call, Scheduler scheduler, Supplier<ModelCalls.Outcome> ask) {
        Entry known = entries.get(call);
        if (known != null && EffectResults.now(scheduler) - known.madeAt() < lifetimeMillis) {
            return known.outcome();
        }
        ModelCalls.Outcome outcome = ask.get();
        entries.putLast(call, new Entry(outcome, EffectResults.now(scheduler)));
        if (entries.size() > MAX_ENTRIES) {
            entries.pollFirstEntry();
        }
        return outcome;
    }
}
