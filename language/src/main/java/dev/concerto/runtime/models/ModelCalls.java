package dev.concerto.runtime.models;

import dev.concerto.host.ChatMessage;
import dev.concerto.host.Reply;
import dev.concerto.text.Json;
import dev.concerto.values.ResultValue;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.node.ObjectNode;

/** The four ways to call a model. Each gives a Result. */
public final class ModelCalls {
    private ModelCalls() {}

    public static ResultValue execute(ModelRef model, Prompt prompt) {
        return converse(model, asked(model, prompt), prompt.settings());
    }

    public static ResultValue chat(ModelRef model, List<ChatMessage> messages) {
        return converse(model, messages, Json.object());
    }

    private static ResultValue converse(ModelRef model, List<ChatMessage> asked, ObjectNode settings) {
        return result(() -> {
            Conversation conversation = new Conversation(model, asked, settings, null);
            Reply.Answer answer = conversation.answer();
            model.attachments().remember(asked, answer.message().content());
            return conversation.response(answer);
        });
    }

    public static ResultValue executeWithSchema(ModelRef model, Prompt prompt, StructuredOutput wanted) {
        List<ChatMessage> asked = asked(model, prompt);
        return result(() -> {
            Conversation conversation = new Conversation(model, asked, prompt.settings(), wanted.output());
            long attempts = Json.integer(
                    model.definition().config().path("retry_policy"),
                    "max_attempts",
                    Math.max(StructuredOutput.ATTEMPTS, model.policy().attempts()));
            try {
                return wanted.obtain(
                        attempts,
                        correction -> {
                            correction.ifPresent(conversation::say);
                            return conversation.answer().message().content();
                        },
                        reply -> model.attachments().remember(asked, reply));
            } catch (CallFailed e) {
                throw conversation.failure(e.error());
            }
        });
    }

    public static ResultValue stream(ModelRef model, Prompt prompt) {
        List<ChatMessage> asked = asked(model, prompt);
        return result(() -> new ChunkStream(
                model.instance().context().scheduler(),
                new Conversation(model, asked, prompt.settings(), null),
                text -> model.attachments().remember(asked, text)));
    }

    private static List<ChatMessage> asked(ModelRef model, Prompt prompt) {
        return List.of(new ChatMessage("user", model.attachments().inContext(prompt.text())));
    }

    public static ResultValue result(Supplier<Object> call) {
        try {
            return ResultValue.ok(call.get());
        } catch (CallFailed e) {
            return ResultValue.err(e.error());
        }
    }
}
