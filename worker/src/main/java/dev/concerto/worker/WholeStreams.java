package dev.concerto.worker;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.journal.ReplyJson;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/**
 * Records a whole stream as one step, since another worker could not continue it. The program reads the chunks from
 * that record.
 */
final class WholeStreams {
    private static final String CHUNKS = "chunks";

    private final RestateSteps steps;
    private final StepRecords records;
    private final Map<EffectId, Deque<Reply>> unread = new HashMap<>();

    WholeStreams(RestateSteps steps, StepRecords records) {
        this.steps = steps;
        this.records = records;
    }

    /** Gives the stream's last reply, and with it the chunks if it opened. */
    void readLive(EffectId id, ModelRequest.OpenStream request, Consumer<JsonNode> whenRead) {
        steps.startLive(id, request, opened -> {
            if (opened instanceof Reply.Failed) {
                whenRead.accept(ReplyJson.write(opened));
            } else {
                readRest(id, new ArrayList<>(), whenRead);
            }
        });
    }

    /** Each read goes under the stream's own id, so cancelling that cancels the read. */
    private void readRest(EffectId id, List<String> chunks, Consumer<JsonNode> whenRead) {
        steps.startLive(id, new StreamRequest.NextChunk(id), reply -> {
            if (reply instanceof Reply.Data(JsonNode chunk)) {
                chunks.add(chunk.stringValue());
                readRest(id, chunks, whenRead);
                return;
            }
            // An API key that is split across chunks would escape redaction, so such a stream is recorded as one
            // chunk.
            String whole = String.join("", chunks);
            List<String> kept = records.withoutKeys(whole).equals(whole) ? chunks : List.of(whole);
            whenRead.accept(ReplyJson.write(reply).set(CHUNKS, Json.strings(kept)));
        });
    }

    /** The reply to the request that opens the stream. */
    Reply open(EffectId id, JsonNode record) {
        if (!record.has(CHUNKS)) {
            return ReplyJson.read(record);
        }
        Deque<Reply> replies = new ArrayDeque<>();
        record.path(CHUNKS).forEach(chunk -> replies.add(new Reply.Data(chunk)));
        replies.add(ReplyJson.read(record));
        unread.put(id, replies);
        return Reply.NOTHING;
    }

    Reply next(EffectId stream) {
        Deque<Reply> replies = unread.get(stream);
        if (replies == null) {
            return new Reply.Failed(ErrorType.AGENT, "the stream has ended; open a new one", true);
        }
        if (replies.size() == 1) {
            close(stream);
        }
        return replies.remove();
    }

    void close(EffectId stream) {
        unread.remove(stream);
    }
}
