package dev.concerto.connectors.people;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Writes each question as a JSON line with an id, and takes the answers by id, in any order and also ahead of time. */
public final class JsonAnswerer implements Answerer {
    private record Question(AnswerRequest.Ask ask, PendingReply reply) {}

    private final SystemAccess system;
    private final Map<String, Question> open = new LinkedHashMap<>();
    private final Map<String, JsonNode> answeredAhead = new HashMap<>();
    private @Nullable String whyEnded;
    private final InputLines lines;

    public JsonAnswerer(SystemAccess system, InputStream in) {
        this.system = system;
        lines = new InputLines(in, this::receive, this::end);
    }

    private synchronized void answer(String id, JsonNode answer) {
        Question question = open.remove(id);
        if (question == null) {
            answeredAhead.putIfAbsent(id, answer);
        } else {
            question.reply().complete(replyOf(answer));
        }
    }

    private synchronized void end(String why) {
        whyEnded = why;
        open.values().forEach(question -> question.reply().complete(Answerer.nobody(question.ask(), why)));
        open.clear();
    }

    private void receive(String line) {
        if (line.isEmpty()) {
            return;
        }
        try {
            JsonNode answer = Json.parse(line);
            String id = Json.text(answer, "id");
            if (id == null || !(answer.has("value") || answer.has("error"))) {
                complain("it needs the string `id`, and `value` or `error`");
            } else {
                answer(id, answer);
            }
        } catch (InvalidJson e) {
            complain(e.getMessage());
        }
    }

    private void complain(String cause) {
        write(Json.object()
                .put("type", "warning")
                .put("message", "a line of standard input is not an answer: " + cause));
    }

    private void write(JsonNode line) {
        system.print(Json.write(line) + "\n", false);
    }

    @Override
    public synchronized void ask(AnswerRequest.Ask question, PendingReply reply) {
        String id = reply.id().toString();
        write(Json.object()
                .put("type", "emit")
                .put("id", id)
                .put("channel", question.channel())
                .set("payload", question.payload()));
        lines.start();
        open.put(id, new Question(question, reply));
        reply.onCancel(() -> withdraw(id));
        JsonNode ahead = answeredAhead.remove(id);
        if (ahead != null) {
            answer(id, ahead);
        } else if (whyEnded != null) {
            end(whyEnded);
        }
    }

    private synchronized void withdraw(String id) {
        open.remove(id);
    }

    private static Reply replyOf(JsonNode answer) {
        JsonNode error = answer.path("error");
        return Json.isAbsent(error)
                ? new Reply.Data(answer.has("value") ? answer.path("value") : error)
                : new Reply.Failed(ErrorType.EMIT, error.isString() ? error.stringValue() : Json.write(error), true);
    }
}
