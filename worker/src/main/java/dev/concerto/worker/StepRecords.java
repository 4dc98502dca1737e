package dev.concerto.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.journal.KeyRedactor;
import dev.concerto.journal.ReplyJson;
import dev.concerto.text.Json;
import dev.restate.common.Slice;
import tools.jackson.databind.JsonNode;

/** Encodes the results of steps as JSON for Restate, with API keys redacted. */
final class StepRecords {
    /** Restate drops a message above 32 MiB, and would then run the step again. */
    private static final int MAX_MIB = 30;

    private final KeyRedactor keys;

    StepRecords(KeyRedactor keys) {
        this.keys = keys;
    }

    String text(JsonNode json) {
        return Json.write(keys.hide(json));
    }

    String withoutKeys(String text) {
        return keys.hide(text);
    }

    /** The record of a reply to {@code request}, or of a failure if that is too large. */
    Slice write(Request request, JsonNode reply) {
        Slice record = Slice.wrap(text(reply));
        return fits(record) ? record : Slice.wrap(text(ReplyJson.write(tooLarge(request, "the reply", record))));
    }

    JsonNode read(Slice record) {
        return keys.restore(parse(record));
    }

    static JsonNode parse(Slice record) {
        return Json.parseOwn(new String(record.toByteArray(), UTF_8));
    }

    static boolean fits(Slice record) {
        return record.readableBytes() <= MAX_MIB << 20;
    }

    static Reply.Failed tooLarge(Request request, String what, Slice record) {

        String subject = request instanceof FileRequest.FileAccess access ? what + " for " + access.path() : what;
        return new Reply.Failed(request.kind().errorType(), tooLarge(subject, record), true);
    }

    static String tooLarge(String what, Slice record) {
        return what + " takes " + Math.ceilDiv(record.readableBytes(), 1 << 20)
                + " MiB as JSON, and a worker records at most " + MAX_MIB + " MiB";
    }
}
