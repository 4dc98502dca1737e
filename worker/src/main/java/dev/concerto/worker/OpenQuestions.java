package dev.concerto.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.restate.common.Slice;
import dev.restate.sdk.common.TerminalException;
import dev.restate.sdk.endpoint.definition.AsyncResult;
import dev.restate.sdk.endpoint.definition.HandlerContext;
import java.util.Optional;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * A run's awaited emits. Each open one is an entry in the workflow's state, and its answer is a durable promise of the
 * same id.
 */
final class OpenQuestions {
    private static final int NOT_FOUND = 404;
    private static final int CONFLICT = 409;
    private static final int MAX_ID_SHOWN = 100;

    private final RestateInvocation invocation;
    private final HandlerContext restate;

    OpenQuestions(RestateInvocation invocation) {
        this.invocation = invocation;
        this.restate = invocation.restate();
    }

    AsyncResult<Slice> open(EffectId id, Slice question) {
        invocation.await(restate.set(id.toString(), question));
        return invocation.await(restate.promise(id.toString()));
    }

    /** For a promise that is complete. */
    Reply replyOf(AsyncResult<Slice> promise) {
        try {
            return new Reply.Data(Json.parse(text(invocation.await(promise.poll()))));
        } catch (TerminalException rejected) {
            return new Reply.Failed(ErrorType.EMIT, String.valueOf(rejected.getMessage()), true);
        }
    }

    void close(EffectId id) {
        invocation.await(restate.clear(id.toString()));
    }

    void closeAll() {
        invocation.await(restate.clearAll());
    }

    /** The handler {@code questions}. */
    String list() {
        return invocation.awaitResult(restate.getKeys()).stream()
                .sorted()
                .flatMap(id -> find(id).stream())
                .collect(Collectors.joining(",", "[", "]"));
    }

    private Optional<String> find(String id) {
        return invocation.awaitResult(restate.get(id)).map(OpenQuestions::text);
    }

    /** The handler {@code answer}. */
    String answer() {
        String body = invocation.body();
        JsonNode answer = body.isEmpty() ? Json.object() : Json.parse(body);
        String id = Json.text(answer, "id");
        JsonNode error = answer.path("error");
        if (id == null || (!answer.has("value") && Json.isAbsent(error))) {
            throw RestateInvocation.badRequest("an answer needs the string `id`, and `value` or `error`");
        }
        if (find(id).isEmpty()) {
            throw new TerminalException(
                    NOT_FOUND,
                    "the run `" + restate.objectKey() + "` has no open question `" + Excerpts.shorten(id, MAX_ID_SHOWN)
                            + "`; its handler `questions` lists them");
        }
        try {
            invocation.awaitResult(
                    Json.isAbsent(error)
                            ? restate.resolvePromise(id, Slice.wrap(Json.write(answer.path("value"))))
                            : restate.rejectPromise(
                                    id,
                                    new TerminalException(error.isString() ? error.stringValue() : Json.write(error))));
        } catch (TerminalException _) {
            throw new TerminalException(CONFLICT, "the question `" + id + "` has been answered already");
        }
        return Json.write(Json.object().put("answered", id));
    }

    private static String text(Slice bytes) {
        return new String(bytes.toByteArray(), UTF_8);
    }
}
