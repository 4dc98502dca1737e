package dev.concerto.runtime.models;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.StreamRequest;
import dev.concerto.runtime.io.EffectResults;
import dev.concerto.runtime.schema.ShapeTable;
import dev.concerto.runtime.tasks.Scheduler;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.StructValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Value;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A model's streamed reply. {@code for} checks the length before each iteration, so asking for the length waits until
 * an unread chunk has arrived or the stream has ended.
 */
public final class ChunkStream extends Value {
    private final Scheduler scheduler;
    private final Conversation conversation;
    private final Consumer<String> onEnd;
    private final ArrayValue chunks = new ArrayValue();
    private @Nullable EffectId stream;
    private @Nullable ErrorValue failure;
    private long read;

    ChunkStream(Scheduler scheduler, Conversation conversation, Consumer<String> onEnd) {
        this.scheduler = scheduler;
        this.conversation = conversation;
        this.onEnd = onEnd;
        stream = conversation.openStream();
    }

    @TruffleBoundary
    public long length() {
        receiveUpTo(read);
        return chunks.size();
    }

    @TruffleBoundary
    public Object get(long index, @Nullable Node place) {
        receiveUpTo(index);
        if (!chunks.inRange(index)) {
            throw Panic.outOfRange(place, index, chunks.size());
        }
        read = Math.max(read, index + 1);
        return chunks.get((int) index);
    }

    /** Throws if the stream breaks off, so that a partial reply is never mistaken for a complete one. */
    private void receiveUpTo(long index) {
        try {
            while (stream != null && chunks.size() <= index) {
                receive(scheduler.await(new StreamRequest.NextChunk(stream)));
            }
        } catch (CallFailed e) {
            stream = null;
            failure = e.error();
        }
        if (failure != null && chunks.size() <= index) {
            throw Thrown.of(failure);
        }
    }

    private void receive(Reply reply) {
        switch (reply) {
            case Reply.Data _ -> chunks.push(StructValue.of(ShapeTable.builtin("Chunk"), EffectResults.value(reply)));
            case Reply.Failed failed -> throw conversation.failure(failed);
            case Reply.Answer answer -> {
                stream = conversation.continuesAfter(answer) ? conversation.openStream() : null;
                if (stream == null) {
                    onEnd.accept(answer.message().content());
                }
            }
        }
    }

    @Override
    public String typeName() {
        return "Stream";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append("<stream>");
    }
}
