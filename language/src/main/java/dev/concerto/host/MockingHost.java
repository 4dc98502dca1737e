package dev.concerto.host;

import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.Request;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Answers the calls of models that a test has mocked, and passes the rest on. */
public final class MockingHost extends ForwardingHost {
    private final Map<String, Reply> mocks = new HashMap<>();
    private final Map<EffectId, Deque<Reply>> streams = new HashMap<>();

    public MockingHost(Host inner) {
        super(inner);
    }

    /** {@code mock} has a {@code response} or an {@code error}. */
    public void mock(String model, JsonNode mock) {
        String error = Json.text(mock, "error");
        ChatMessage message = new ChatMessage("assistant", Json.text(mock, "response", ""));
        mocks.put(
                model,
                error != null
                        ? new Reply.Failed(ErrorType.AGENT, error, true)
                        : new Reply.Answer(message, Reply.Finish.COMPLETE, "mock", 0, 0, 0));
    }

    /** The fixed reply of a mocked model or agent; null for any other. */
    public @Nullable Reply replyOf(String model) {
        return mocks.get(model);
    }

    @Override
    public void start(EffectId id, Request.Awaited request) {
        Reply reply = request instanceof ModelRequest model ? mocked(id, model) : mockedChunk(request);
        if (reply == null) {
            super.start(id, request);
        } else {
            answer(id, reply);
        }
    }

    private @Nullable Reply mocked(EffectId id, ModelRequest request) {
        Reply mock = mocks.get(request.call().caller());
        return switch (request) {
            case ModelRequest.Chat _ -> mock;
            case ModelRequest.OpenStream _ -> open(id, mock);
        };
    }

    private @Nullable Reply mockedChunk(Request.Awaited request) {
        Deque<Reply> unread = request instanceof StreamRequest.NextChunk next ? streams.get(next.stream()) : null;
        return unread == null ? null : unread.poll();
    }

    private @Nullable Reply open(EffectId id, @Nullable Reply mock) {
        if (mock instanceof Reply.Answer answer) {
            streams.put(id, new ArrayDeque<>(List.of(Reply.text(answer.message().content()), answer)));
            return Reply.NOTHING;
        }
        return mock;
    }
}
