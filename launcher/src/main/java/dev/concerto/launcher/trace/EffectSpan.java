package dev.concerto.launcher.trace;

import dev.concerto.host.ModelUsage;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.RecordedRequest;
import dev.concerto.host.requests.Resource;
import dev.concerto.text.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One effect of a run, from its start to its end. A stream is one span. Times are milliseconds into the run. */
final class EffectSpan {
    final String id;
    final JsonNode request;
    final long start;
    final StringBuilder streamed = new StringBuilder();
    long end;
    boolean cancelled;

    @Nullable
    Reply reply;

    EffectSpan(String id, JsonNode request, long start) {
        this.id = id;
        this.request = request;
        this.start = start;
        this.end = start;
    }

    String task() {
        return id.replaceFirst("#.*", "");
    }

    String kind() {
        return Json.text(request, "kind", "");
    }

    boolean callsModel() {
        return new RecordedRequest(request).uses(Resource.MODEL::equals);
    }

    String subject() {
        return callsModel()
                ? Json.text(request, "caller", "") + " (" + Json.text(request, "model", "")
                        + (kind().equals("stream") ? ", streamed)" : ")")
                : new RecordedRequest(request).describe();
    }

    /** Empty for a success. */
    String trouble() {
        return switch (reply) {
            case null -> cancelled ? "cancelled" : "unfinished";
            case Reply.Failed failed -> "failed: " + failed.message();
            case Reply.Answer answer when answer.finish() == Reply.Finish.TRUNCATED -> "truncated";
            case Reply.Answer answer when answer.finish() == Reply.Finish.REFUSED -> "refused";
            default -> "";
        };
    }

    ModelUsage usage() {
        if (reply instanceof Reply.Answer answer) {
            return ModelUsage.of(answer, ModelUsage.priceOf(request.path("config"), Json.text(request, "model", "")));
        }
        return callsModel() ? ModelUsage.FAILURE : ModelUsage.NONE;
    }
}
