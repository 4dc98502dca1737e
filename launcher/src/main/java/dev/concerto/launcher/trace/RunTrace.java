package dev.concerto.launcher.trace;

import dev.concerto.host.ModelUsage;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Resource;
import dev.concerto.journal.JournalReader;
import dev.concerto.journal.JournalRecord;
import dev.concerto.journal.ReplyJson;
import dev.concerto.text.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A journal's effects as spans. Time between a stop and a resume is left out, or a long pause would dwarf the rest. */
public final class RunTrace {

    final String program;
    final Instant began;
    final List<EffectSpan> spans = new ArrayList<>();
    final List<Long> resumes = new ArrayList<>();
    final String state;
    long duration;

    /** The spans that have no reply yet, by effect id. A stream's span is also listed under its pending read. */
    private final Map<String, EffectSpan> open = new HashMap<>();

    public RunTrace(JournalReader reader) {
        program = Json.text(reader.first().fields(), "program", "");
        began = Instant.ofEpochMilli(reader.first().at()).truncatedTo(ChronoUnit.SECONDS);
        state = stateAfter(reader.last());
        long previous = reader.first().at();
        for (JournalRecord entry = reader.next(); entry != null; entry = reader.next()) {
            if (entry.type() == JournalRecord.Type.RESUME) {
                resumes.add(duration);
            } else {
                duration += Math.max(0, entry.at() - previous);
            }
            previous = entry.at();
            add(entry);
        }
        open.values().stream()
                .filter(span -> span.reply == null && !span.cancelled)
                .forEach(span -> span.end = duration);
    }

    private static String stateAfter(JournalRecord last) {
        String error = Json.text(last.fields().path("outcome"), "error");
        return switch (last.type()) {
            case END -> error == null ? "ended" : "failed: " + error;
            case PAUSE -> "waits for an answer";
            default -> "has not ended";
        };
    }

    private void add(JournalRecord entry) {
        if (entry.type() == JournalRecord.Type.START || entry.type() == JournalRecord.Type.CALL) {
            begin(entry);
        }
        if (entry.type() == JournalRecord.Type.START || !open.containsKey(entry.id())) {
            return;
        }
        EffectSpan span = open.remove(entry.id());
        span.end = duration;
        span.cancelled = entry.type() == JournalRecord.Type.CANCEL;
        Reply reply = span.cancelled ? null : ReplyJson.read(entry.reply());
        if (span.kind().equals("stream") && reply instanceof Reply.Data(JsonNode piece)) {
            span.streamed.append(piece.stringValue(""));
            open.put(span.id, span);
        } else {
            span.reply = reply;
        }
    }

    private void begin(JournalRecord entry) {
        EffectSpan stream = open.get(Json.text(entry.request(), "stream", ""));
        EffectSpan span = stream == null ? new EffectSpan(entry.id(), entry.request(), duration) : stream;
        if (!new RecordedRequest(span.request)
                .uses(resource -> resource.isTrivial() || resource == Resource.TIME_LIMIT)) {
            open.put(entry.id(), span);
            if (stream == null) {
                spans.add(span);
            }
        }
    }

    /** One line with the total calls, tokens, cost and time. */
    String summary() {
        ModelUsage total = spans.stream().map(EffectSpan::usage).reduce(ModelUsage.NONE, ModelUsage::plus);
        return String.format(
                Locale.ROOT,
                "%d model call%s, %d tokens in, %d out, %s, %s%s",
                total.calls(),
                total.calls() == 1 ? "" : "s",
                total.tokensIn(),
                total.tokensOut(),
                total.costText(),
                seconds(duration),
                resumes.isEmpty() ? "" : " in " + (resumes.size() + 1) + " processes");
    }

    static String seconds(long millis) {
        return String.format(Locale.ROOT, "%.3f s", (double) millis / 1000);
    }
}
