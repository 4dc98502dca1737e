package dev.concerto.journal;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Answers a program from its records, and throws {@link BadInput} at the first step that is not the recorded one. */
final class JournalPlayback {
    private final JournalFile file;
    private final JournalReader reader;
    private final KeyRedactor keys;
    private final RunProgress progress;
    private @Nullable JournalRecord upcoming;

    JournalPlayback(JournalFile file, JournalReader reader, KeyRedactor keys, RunProgress progress) {
        this.file = file;
        this.reader = reader;
        this.keys = keys;
        this.progress = progress;
    }

    boolean hasMore() {
        return peek() != null;
    }

    /**
     * The next record that the program must match. Bookkeeping records, such as PAUSE and RESUME, are applied and
     * skipped.
     */
    private @Nullable JournalRecord peek() {
        while (upcoming == null) {
            JournalRecord entry = reader.next();
            if (entry == null) {
                return null;
            }
            switch (entry.type()) {
                case CANCEL, PAUSE -> progress.inFlight().tick(entry.at());
                case RESUME -> progress.inFlight().suspend();
                case RELAUNCH -> progress.inFlight().relaunch(entry.at(), timeLeft(entry));
                default -> upcoming = entry;
            }
        }
        return upcoming;
    }

    private static Map<String, Long> timeLeft(JournalRecord relaunch) {
        Map<String, Long> left = new HashMap<>();
        JsonNode timers = relaunch.fields().path("timers");
        timers.propertyNames().forEach(id -> left.put(id, Json.integer(timers, id, 0)));
        return left;
    }

    private JournalRecord take() {
        JournalRecord entry = requireNonNull(peek());
        upcoming = null;
        progress.inFlight().tick(entry.at());
        return entry;
    }

    /** Null if the records end while the effect is under way. */
    @Nullable
    Reply perform(EffectId id, Request.Immediate request) {
        JournalRecord entry = match(id, request);
        if (entry.type() == JournalRecord.Type.CALL) {
            return replyOf(entry);
        }
        progress.inFlight().add(id, request);
        return hasMore() ? next().reply() : null;
    }

    void start(EffectId id, Request.Awaited request) {
        match(id, request);
        progress.inFlight().add(id, request);
    }

    private JournalRecord match(EffectId id, Request request) {
        JournalRecord entry = take();
        JsonNode now = keys.hide(Request.toJson(request));
        boolean isSameStep =
                entry.id().equals(id.toString()) && entry.request().path("kind").equals(now.path("kind"));
        if (!isSameStep) {
            throw divergence(entry, id + ", " + new RecordedRequest(now).describe());
        }
        if (JsonDifference.exists(entry.request(), now)) {
            throw file.refusal(
                    entry.number(),
                    id + ", " + new RecordedRequest(now).describe() + ", differs from the recording"
                            + JsonDifference.describe(entry.request(), now));
        }
        return entry;
    }

    /** Null unless a completion comes next. */
    Host.@Nullable Completion poll() {
        JournalRecord entry = peek();
        return entry != null && entry.type() == JournalRecord.Type.DONE ? next() : null;
    }

    Host.Completion next() {
        JournalRecord entry = take();
        InFlightEffects.Effect effect =
                entry.type() == JournalRecord.Type.DONE ? progress.inFlight().remove(entry.id()) : null;
        if (effect == null) {
            throw divergence(entry, "every task waits");
        }
        Reply reply = replyOf(entry);
        progress.replayed(effect, reply);
        return new Host.Completion(effect.id(), reply);
    }

    private Reply replyOf(JournalRecord entry) {
        return ReplyJson.read(keys.restore(entry.reply()));
    }

    boolean overdue(String place) {
        JournalRecord entry = peek();
        if (entry == null
                || entry.type() != JournalRecord.Type.OVERDUE
                || !place.equals(Json.text(entry.fields(), "place"))) {
            return false;
        }
        take();
        return true;
    }

    void end(JsonNode outcome) {
        JournalRecord entry = take();
        JsonNode now = keys.hide(outcome);
        if (entry.type() != JournalRecord.Type.END) {
            throw divergence(entry, ending(now));
        }
        JsonNode recorded = entry.fields().path("outcome");
        if (JsonDifference.exists(recorded, now)) {
            throw file.refusal(
                    entry.number(),
                    recorded.has("error") == now.has("error")
                            ? "the run's end differs from the recording" + JsonDifference.describe(recorded, now)
                            : "the run ends in another way" + JsonDifference.sideBySide(ending(recorded), ending(now)));
        }
    }

    private static String ending(JsonNode outcome) {
        return outcome.has("error") ? "the run fails with " + Json.kindOf(outcome.path("error")) : "the run ends";
    }

    private BadInput divergence(JournalRecord entry, String now) {
        String recorded = switch (entry.type()) {
            case CALL, START -> entry.id() + ", " + new RecordedRequest(entry.request()).describe();
            case DONE -> "the reply to " + entry.id() + " arrives";
            case OVERDUE -> "a task is stopped at its time limit";
            case END -> ending(entry.fields().path("outcome"));
            default -> "a record of the type " + entry.type().word();
        };
        return file.refusal(
                entry.number(), "the program leaves the recording here" + JsonDifference.sideBySide(recorded, now));
    }
}
