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
 * Buffers standard output, so that printing in a loop is cheap, and flushes it from a background thread, so that it
 * still appears promptly. A write never throws: after an I/O error, output is dropped and the {@link #onFailure}
 * actions run.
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

    /** For journaled runs and servers: output that counts as written must survive a kill of the process. */
    public void stopBuffering() {
        unbuffered = true;
    }

    /** Does nothing, so that a writer that flushes each line does not defeat the buffer. See {@link #flushNow}. */
    @Override
    public void flush() {}

    void flushNow() {
        attempt(buffer::flush);
    }

    /** Flushes with a timeout, so that a stalled reader cannot keep Ctrl-C from ending the process. */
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
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing could act on the action's result.
    public void onFailure(Runnable action) {
        failure.thenRunAsync(action, task -> Thread.ofPlatform().daemon().start(task));
    }

    /** Detects EPIPE. Java exposes only the localized message, so this provokes the error and compares the two. */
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
            // The command reports running out of memory itself, and close() flushes the rest.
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
