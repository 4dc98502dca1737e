package dev.concerto.connectors.people;

import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Writes each question as a JSON line with an id, and takes the answers by id, in any order and also ahead of time. */
public final class JsonAnswerer implements Answerer {
    private final SystemAccess system;
    private final Map<String, CompletableFuture<JsonNode>> answers = new ConcurrentHashMap<>();
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final InputLines lines;

    public JsonAnswerer(SystemAccess system, InputStream in) {
        this.system = system;
        lines = new InputLines(in, this::receive, ended::complete);
    }

    private CompletableFuture<JsonNode> answerTo(String id) {
        return answers.computeIfAbsent(id, _ -> new CompletableFuture<>());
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
                answerTo(id).complete(answer);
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
    public Supplier<Reply> ask(EffectId id, AnswerRequest.Ask question) {
        write(Json.object()
                .put("type", "emit")
                .put("id", id.toString())
                .put("channel", question.channel())
                .set("payload", question.payload()));
        lines.start();
        CompletableFuture<JsonNode> answer = answerTo(id.toString());
        return () -> {
            try {
                CompletableFuture.anyOf(answer, ended).get();
                return answer.isDone() ? replyOf(answer.get()) : Answerer.nobody(question, ended.get());
            } catch (InterruptedException | ExecutionException e) {
                Thread.currentThread().interrupt();
                return Answerer.nobody(question, "the question was withdrawn");
            } finally {
                answers.remove(id.toString());
            }
        };
    }

    private static Reply replyOf(JsonNode answer) {
        JsonNode error = answer.path("error");
        return Json.isAbsent(error)
                ? new Reply.Data(answer.has("value") ? answer.path("value") : error)
                : new Reply.Failed(ErrorType.EMIT, error.isString() ? error.stringValue() : Json.write(error), true);
    }
}
