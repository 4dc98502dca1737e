package dev.concerto.runtime.models;

import dev.concerto.host.Reply;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.PromptValue;
import dev.concerto.values.ResultValue;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** The four ways to call a model. Each tries the model's fallbacks on failure, and returns a Result. */
public final class ModelCalls {
    /** What a call gives, and the text that a memory keeps of it. */
    record Outcome(Object value, String text) {}

    private ModelCalls() {}

    public static ResultValue execute(ModelRef model, PromptValue prompt) {
        return converse(model, "execute", asked(model, prompt), prompt.settings(), null, ModelCalls::plainly);
    }

    public static ResultValue chat(ModelRef model, List<ChatMessage> messages) {
        return converse(model, "chat", messages, Json.object(), null, ModelCalls::plainly);
    }

    private static Outcome plainly(Conversation conversation) {
        Reply.Answer answer = conversation.answer();
        return new Outcome(conversation.response(answer), answer.message().content());
    }

    public static ResultValue executeWithSchema(ModelRef model, PromptValue prompt, StructuredOutput wanted) {
        return converse(
                model,
                "execute_with_schema",
                asked(model, prompt),
                prompt.settings(),
                wanted.output(),
                conversation -> structured(conversation, wanted));
    }

    private static Outcome structured(Conversation conversation, StructuredOutput wanted) {
        ModelRef model = conversation.model();
        long attempts = Json.integer(
                model.definition().config().path("retry_policy"),
                "max_attempts",
                Math.max(StructuredOutput.ATTEMPTS, model.policy().attempts()));
        StringBuilder valid = new StringBuilder();
        try {
            Object value = wanted.obtain(
                    attempts,
                    correction -> {
                        correction.ifPresent(conversation::say);
                        return conversation.answer().message().content();
                    },
                    valid::append);
            return new Outcome(value, valid.toString());
        } catch (CallFailed e) {
            throw conversation.failure(e.error());
        }
    }

    private static ResultValue converse(
            ModelRef model,
            String method,
            List<ChatMessage> asked,
            ObjectNode settings,
            ModelCall.@Nullable Output output,
            Function<Conversation, Outcome> talk) {
        return withFallbacks(model, settings, (candidate, own) -> {
            Conversation conversation = new Conversation(candidate, method, asked, own, output);
            Supplier<Outcome> ask = () -> conversation.logged(() -> talk.apply(conversation));
            ReplyCache cache = candidate.cache();
            Outcome outcome = cache == null
                    ? ask.get()
                    : cache.get(
                            conversation.firstCall(),
                            candidate.scope().services().scheduler(),
                            ask);
            model.attachments().remember(asked, outcome.text());
            return outcome.value();
        });
    }

    /** Falls back only if opening the stream fails: after that the program has already seen chunks. */
    public static ResultValue stream(ModelRef model, PromptValue prompt) {
        List<ChatMessage> asked = asked(model, prompt);
        return withFallbacks(model, prompt.settings(), (candidate, own) -> {
            Conversation conversation = new Conversation(candidate, "stream", asked, own, null);
            return new ChunkStream(model.scope().services().scheduler(), conversation, text -> {
                conversation.log("response", text);
                model.attachments().remember(asked, text);
            });
        });
    }

    private static List<ChatMessage> asked(ModelRef model, PromptValue prompt) {
        return List.of(new ChatMessage("user", model.attachments().inContext(prompt.text())));
    }

    /**
     * If all fail, the error has the last one's type and every message. A prompt's {@code base} applies only to the
     * first model.
     */
    private static ResultValue withFallbacks(
            ModelRef model, ObjectNode settings, BiFunction<ModelRef, ObjectNode, Object> call) {
        ResultValue result = result(() -> call.apply(model, settings));
        for (ModelRef fallback : result.isOk() ? List.<ModelRef>of() : model.fallbacks()) {
            if (!(result.value() instanceof ErrorValue earlier)
                    || result.isOk()
                    || earlier.type() == ErrorType.BUDGET_EXCEEDED) {
                break;
            }
            result = result(() -> call.apply(fallback, settings.deepCopy().without("base")));
            if (!result.isOk() && result.value() instanceof ErrorValue error) {
                result = ResultValue.err(
                        error.withMessage(earlier + "; its fallback '" + fallback.name() + "' failed too: " + error));
            }
        }
        return result;
    }

    public static ResultValue result(Supplier<Object> call) {
        try {
            return ResultValue.ok(call.get());
        } catch (CallFailed e) {
            return ResultValue.err(e.error());
        }
    }
}
