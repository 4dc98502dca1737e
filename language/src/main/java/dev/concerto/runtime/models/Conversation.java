package dev.concerto.runtime.models;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.runtime.tools.Toolbox;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.StructValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The turns of one call to a model: its retries, and the rounds in which it calls tools. */
final class Conversation {
    static final int MAX_TOOL_ROUNDS = 10;

    private final ModelRef model;
    private final String method;
    private final Scheduler scheduler;
    private final Toolbox toolbox;
    private final ModelCall call;
    private final List<ChatMessage> messages;
    private long tokensIn;
    private long tokensOut;
    private long latencyMillis;
    private long rounds;
    private long attempts;

    Conversation(
            ModelRef model,
            String method,
            List<ChatMessage> asked,
            ObjectNode overrides,
            ModelCall.@Nullable Output output) {
        this.model = model;
        this.method = method;
        scheduler = model.scope().services().scheduler();
        toolbox = model.toolbox();
        call = model.call(asked, overrides, toolbox.declarations(), output);
        messages = new ArrayList<>(call.messages());
    }

    ModelRef model() {
        return model;
    }

    ModelCall firstCall() {
        return call;
    }

    void say(String text) {
        messages.add(new ChatMessage("user", text));
    }

    /** Goes on until the model answers without calling a tool. */
    Reply.Answer answer() {
        Reply.Answer answer;
        do {
            answer = (Reply.Answer)
                    withRetries(() -> scheduler.await(new ModelRequest.Chat(call.withMessages(messages))));
        } while (continuesAfter(answer));
        return answer;
    }

    EffectId openStream() {
        AtomicReference<@Nullable EffectId> stream = new AtomicReference<>();
        withRetries(() -> {
            stream.set(scheduler.peekId());
            return scheduler.await(new ModelRequest.OpenStream(call.withMessages(messages)));
        });
        return requireNonNull(stream.get());
    }

    private Reply withRetries(Supplier<Reply> attempt) {
        for (long tried = 1; ; tried++) {
            attempts = Math.max(attempts, tried);
            Reply reply = attempt.get();
            if (!(reply instanceof Reply.Failed failed)) {
                return reply;
            }
            if (failed.permanent() || tried >= model.policy().attempts()) {
                throw failure(failed);
            }
            model.policy().pause(scheduler, tried);
        }
    }

    /** Takes in a turn, and runs the tools that it calls. False if it was the last. */
    boolean continuesAfter(Reply.Answer answer) {
        tokensIn += answer.tokensIn();
        tokensOut += answer.tokensOut();
        latencyMillis += answer.latencyMillis();
        ChatMessage message = answer.message();
        if (answer.finish() == Reply.Finish.REFUSED) {
            throw failure(
                    ErrorType.CONTENT_FILTERED,
                    "refused to answer" + (message.content().isBlank() ? "" : ": " + message.content()));
        }
        if (answer.finish() == Reply.Finish.TRUNCATED) {
            throw new CallFailed(failure(
                            ErrorType.INVALID_RESPONSE,
                            "was cut off after " + answer.tokensOut()
                                    + " tokens; raise `max_tokens` or shorten the prompt")
                    .error()
                    .with("raw_response", message.content()));
        }
        messages.add(message);
        if (message.toolCalls().isEmpty()) {
            return false;
        }
        long limit = Json.integer(model.definition().config(), "max_tool_rounds", MAX_TOOL_ROUNDS);
        if (++rounds > limit) {
            throw failure(
                    ErrorType.INVALID_RESPONSE,
                    "still calls tools after " + Numbers.counted(limit, "round")
                            + "; raise `max_tool_rounds` if it needs more");
        }
        messages.addAll(new ToolRound(model, toolbox).run(message.toolCalls()));
        return true;
    }

    ModelCalls.Outcome logged(Supplier<ModelCalls.Outcome> talk) {
        try {
            ModelCalls.Outcome outcome = talk.get();
            log("response", outcome.text());
            return outcome;
        } catch (CallFailed e) {
            log("error", e.error().toString());
            throw e;
        }
    }

    /** Emits the {@code @log} entry of the call, with its outcome under {@code key}. */
    void log(String key, String text) {
        JsonNode arguments = AttemptPolicy.argumentsOf(model.definition().decorators(), "log");
        if (arguments != null) {
            String prompt =
                    call.messages().isEmpty() ? "" : call.messages().getLast().content();
            model.scope()
                    .services()
                    .console()
                    .emit(
                            Json.text(arguments, "channel", "model:log"),
                            MapValue.of(
                                    "model",
                                    model.name(),
                                    "method",
                                    method,
                                    "attempt",
                                    attempts,
                                    "tokens_in",
                                    tokensIn,
                                    "tokens_out",
                                    tokensOut,
                                    "latency_ms",
                                    latencyMillis,
                                    "prompt",
                                    prompt,
                                    key,
                                    text));
        }
    }

    /** The tokens and the time are those of all turns. */
    StructValue response(Reply.Answer last) {
        return StructValue.of(
                ShapeTable.builtin("Response"),
                last.message().content(),
                tokensIn,
                tokensOut,
                last.model(),
                call.connection().provider(),
                latencyMillis);
    }

    private CallFailed failure(ErrorType type, String whatItDid) {
        return failure(new Reply.Failed(type, "model '" + model.name() + "' " + whatItDid));
    }

    CallFailed failure(Reply.Failed failed) {
        ErrorValue error = EffectResults.error(failed);
        return failure(
                error.type() == ErrorType.TIMEOUT
                        ? error.with("timeout_seconds", Math.ceilDiv(call.timeoutMillis(), 1000))
                        : error);
    }

    CallFailed failure(ErrorValue error) {
        return new CallFailed(error.with("model", call.model())
                .with("provider", call.connection().provider()));
    }
}
