package dev.concerto.launcher.session;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Buffers output, so that printing in a loop is cheap, and flushes it in the background, so that it still appears at
 * once to a person. A write never throws: after a failure, output is dropped and the listeners are told.
 */
public final class StandardOutput extends OutputStream {
    private static final Duration FLUSH_INTERVAL = Duration.ofMillis(20);
    private static final Duration PATIENCE_AT_EXIT = Duration.ofSeconds(1);
    private static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream buffer;
    private final ReentrantLock lock = new ReentrantLock();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final CompletableFuture<IOException> failure = new CompletableFuture<>();

    private volatile boolean unbuffered;

    StandardOutput(OutputStream target) {
        this.buffer = new BufferedOutputStream(target, BUFFER_BYTES);
        Thread.ofPlatform().name("concerto-output").daemon().start(this::flushUntilClosed);
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        attempt(() -> buffer.write(bytes, offset, length));
        if (unbuffered) {
            flushNow();
        }
    }

    /** For a run that counts what it has written as delivered, even if it is killed the next moment. */
    public void stopBuffering() {
        unbuffered = true;
    }

    /** Left to the background, so that a writer that flushes each line does not defeat the buffer. */
    @Override
    public void flush() {}

    void flushNow() {
        attempt(buffer::flush);
    }

    /** Gives up after a while, since a reader that has stalled must not keep Ctrl-C from ending the process. */
    void flushBeforeExit() {
        try {
            Thread.ofPlatform().daemon().start(this::flushNow).join(PATIENCE_AT_EXIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
        flushNow();
    }

    @Nullable
    public IOException failure() {
        return failure.isDone() ? failure.join() : null;
    }

    /** Runs {@code action} on a thread of its own once output cannot be written any more. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to hear of the action's outcome.
    public void onFailure(Runnable action) {
        failure.thenRunAsync(action, task -> Thread.ofPlatform().daemon().start(task));
    }

    /** Java gives only the system's message, in the user's language, so this compares it with a pipe known closed. */
    static boolean isClosedPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closedPipe) {
            return Objects.equals(closedPipe.getMessage(), failure.getMessage());
        }
    }

    private void flushUntilClosed() {
        try {
            while (!closed.await(FLUSH_INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                flushNow();
            }
        } catch (InterruptedException | OutOfMemoryError _) {
            // The command reports a full heap itself, and closing delivers what is left.
        }
    }

    private void attempt(Operation operation) {
        lock.lock();
        try {
            if (!failure.isDone()) {
                operation.run();
            }
        } catch (IOException e) {
            failure.complete(e);
        } finally {
            lock.unlock();
        }
    }

    private interface Operation {
        void run() throws IOException;
    }
}
