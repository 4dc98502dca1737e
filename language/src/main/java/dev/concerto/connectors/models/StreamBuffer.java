package dev.concerto.connectors.models;

import static java.util.Objects.requireNonNull;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.PendingReply;
import dev.concerto.host.Reply;
import dev.concerto.library.ErrorType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The chunks that have arrived and that the program has not read. A stream is taken in whether or not the program reads
 * it. Otherwise a program that calls the same connection between two chunks could wait for ever for the stream's permit.
 */
final class StreamBuffer implements Model.StreamListener, Cancellable {
    private final boolean isRemote;
    private final Runnable onOver;
    private final Deque<String> unread = new ArrayDeque<>();
    private final Deque<PendingReply> readers = new ArrayDeque<>();
    private @Nullable PendingReply opening;
    private @Nullable Reply last;
    private Cancellable source = Cancellable.NOTHING;

    /** {@code opening} is the reply that says whether the stream opened, if the program waits for one. */
    StreamBuffer(boolean isRemote, @Nullable PendingReply opening, Runnable onOver) {
        this.isRemote = isRemote;
        this.opening = opening;
        this.onOver = onOver;
    }

    void fillFrom(Function<Model.StreamListener, Cancellable> start) {
        source = start.apply(this);
    }

    @Override
    public synchronized void opened() {
        if (opening != null) {
            opening.complete(Reply.NOTHING);
            opening = null;
        }
    }

    @Override
    public synchronized void chunks(List<String> texts) {
        unread.addAll(texts);
        while (!readers.isEmpty() && !unread.isEmpty()) {
            readers.remove().complete(Reply.text(unread.remove()));
        }
    }

    @Override
    public synchronized void ended(Reply reply) {
        last = reply;
        if (opening != null) {
            readers.add(opening);
            opening = null;
        }
        while (!readers.isEmpty()) {
            readers.remove().complete(takeLast());
        }
    }

    synchronized void read(PendingReply reader) {
        if (unread.isEmpty() && last == null) {
            readers.add(reader);
            return;
        }
        Reply next = unread.isEmpty() ? takeLast() : Reply.text(unread.remove());
        if (isRemote) {
            reader.completeFirst(next);
        } else {
            reader.complete(next);
        }
    }

    /** The answer goes to one reader only, or its tokens would count twice. */
    private Reply takeLast() {
        Reply reply = requireNonNull(last);
        last = new Reply.Failed(ErrorType.AGENT, "the stream has ended; open a new one", true);
        onOver.run();
        return reply;
    }

    @Override
    public void cancel() {
        source.cancel();
        ended(new Reply.Failed(ErrorType.AGENT, "the stream was cancelled", true));
        onOver.run();
    }
}
