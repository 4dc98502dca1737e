package dev.concerto.journal;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.MessageJson;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A reply as a journal holds it. */
public final class ReplyJson {
    private ReplyJson() {}

    public static ObjectNode write(Reply reply) {
        return switch (reply) {
            case Reply.Data(JsonNode value) -> Json.object().set("value", value);
            case Reply.Answer answer ->
                Json.object()
                        .set("message", MessageJson.write(answer.message()))
                        .put("finish", answer.finish().name().toLowerCase(Locale.ROOT))
                        .put("model", answer.model())
                        .put("tokens_in", answer.tokensIn())
                        .put("tokens_out", answer.tokensOut())
                        .put("latency", answer.latencyMillis());
            case Reply.Failed failed ->
                Json.object()
                        .put("error", failed.type().qualifiedName())
                        .put("reason", failed.message())
                        .put("permanent", failed.permanent());
        };
    }

    public static Reply read(JsonNode json) {
        if (json.has("error")) {
            return new Reply.Failed(
                    requireNonNullElse(ErrorType.named(Json.text(json, "error", "")), ErrorType.RUNTIME),
                    Json.text(json, "reason", ""),
                    json.path("permanent").booleanValue(false));
        }
        if (!json.has("message")) {
            return json.has("value") ? new Reply.Data(json.path("value")) : Reply.NOTHING;
        }
        return new Reply.Answer(
                MessageJson.read(json.path("message")),
                switch (Json.text(json, "finish", "")) {
                    case "truncated" -> Reply.Finish.TRUNCATED;
                    case "refused" -> Reply.Finish.REFUSED;
                    default -> Reply.Finish.COMPLETE;
                },
                Json.text(json, "model", ""),
                Json.integer(json, "tokens_in", 0),
                Json.integer(json, "tokens_out", 0),
                Json.integer(json, "latency", 0));
    }
}
