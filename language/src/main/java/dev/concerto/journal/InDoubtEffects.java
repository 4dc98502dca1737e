package dev.concerto.journal;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Request;

/** What a resume says of an effect that is not safe to repeat, and that was under way when the run was cut off. */
final class InDoubtEffects {
    private InDoubtEffects() {}

    static Reply failure(Request request) {
        String what = new RecordedRequest(Request.toJson(request)).describe();
        return new Reply.Failed(
                request.kind().errorType(),
                "the run was cut off during " + what + ", which may or may not have happened",
                true);
    }
}
