package dev.concerto.connectors.models;

import dev.concerto.host.Reply;
import dev.concerto.library.ErrorType;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Reads a stream to its end whether or not the program does. Otherwise a program that leaves a stream unread, or calls
 * the same connection between two chunks, could wait for ever for the place that the stream holds.
 */
final class ReadAhead implements ModelStream {
    private final ModelStream source;
    private final BlockingQueue<Reply> arrived = new LinkedBlockingQueue<>();
    private final Thread reader;

    ReadAhead(ModelStream source) {
        this.source = source;
        this.reader = Thread.ofVirtual()
                .name("concerto-stream")
                .uncaughtExceptionHandler((_, fault) -> arrived.add(
                        failure("internal error: " + fault.getClass().getName())))
                .unstarted(this::readAll);
    }

    @Override
    public boolean waits() {
        return true;
    }

    @Override
    public Reply open() {
        Reply opened = source.open();
        if (!(opened instanceof Reply.Failed)) {
            reader.start();
        }
        return opened;
    }

    private void readAll() {
        try {
            Reply reply;
            do {
                reply = source.next();
                arrived.add(reply);
            } while (reply instanceof Reply.Data);
        } finally {
            source.close();
        }
    }

    @Override
    public Reply next() {
        try {
            return arrived.take();
        } catch (InterruptedException e) {
            return failure("the stream was cancelled");
        }
    }

    private static Reply failure(String message) {
        return new Reply.Failed(ErrorType.AGENT, message, true);
    }

    @Override
    public void close() {
        source.close();
        reader.interrupt();
    }
}
