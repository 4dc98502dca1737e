package dev.concerto.connectors.models;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.ModelRequest;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.library.ErrorType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Handles the requests that call a model or read its stream, and keeps the open streams. */
public final class ModelEffects implements AutoCloseable {
    private final ModelRouter router;
    private final Map<EffectId, StreamBuffer> streams = new ConcurrentHashMap<>();

    public ModelEffects(ModelRouter router) {
        this.router = router;
    }

    public void start(ModelRequest request, PendingReply reply) {
        Model model = router.forCall(request.call());
        switch (request) {
            case ModelRequest.Chat _ -> reply.onCancel(model.answer(reply::complete));
            case ModelRequest.OpenStream _ -> {
                reply.onCancel(() -> closeStream(reply.id()));
                newStream(reply.id(), model.isRemote(), reply).fillFrom(model::stream);
            }
        }
    }

    public void resumeStream(StreamRequest.ResumeStream request, PendingReply reply) {
        newStream(request.next().stream(), false, null)
                .fillFrom(listener -> new ResumedStream(router, request.call(), request.seen(), listener).start());
        nextChunk(request.next(), reply);
    }

    private StreamBuffer newStream(EffectId name, boolean isRemote, @Nullable PendingReply opening) {
        var stream = new StreamBuffer(isRemote, opening, () -> streams.remove(name));
        streams.put(name, stream);
        return stream;
    }

    public void nextChunk(StreamRequest.NextChunk request, PendingReply reply) {
        StreamBuffer stream = streams.get(request.stream());
        if (stream == null) {
            reply.complete(new Reply.Failed(ErrorType.AGENT, "the stream has ended; open a new one", true));
            return;
        }
        // A cancelled read may have taken a chunk already, so the stream cannot go on without a gap.
        reply.onCancel(stream);
        stream.read(reply);
    }

    public Reply closeStream(EffectId name) {
        StreamBuffer stream = streams.get(name);
        if (stream != null) {
            stream.cancel();
        }
        return Reply.NOTHING;
    }

    @Override
    public void close() {
        streams.values().forEach(StreamBuffer::cancel);
    }
}
