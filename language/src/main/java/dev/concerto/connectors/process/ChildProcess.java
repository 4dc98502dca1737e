package dev.concerto.connectors.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One child process. Its standard error is drained so that it never blocks on a full pipe, and the tail is kept. */
public final class ChildProcess {
    private static final int KEPT_ERROR_BYTES = 2000;
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final Process process;
    private final @Nullable ProcessHandle handle;
    private final Consumer<ChildProcess> onStopped;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final Thread drain;
    private volatile byte[] errorTail = {};

    ChildProcess(Process process, @Nullable ProcessHandle handle, Consumer<ChildProcess> onStopped) {
        this.process = process;
        this.handle = handle;
        this.onStopped = onStopped;
        // A read from a pipe would pin a virtual thread's carrier.
        drain = Thread.ofPlatform()
                .daemon()
                .stackSize(1 << 18)
                .name("concerto-child-errors")
                .start(this::drainErrors);
    }

    public Process process() {
        return process;
    }

    private void drainErrors() {
        byte[] buffer = new byte[KEPT_ERROR_BYTES];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                byte[] joined = ByteBuffer.allocate(errorTail.length + count)
                        .put(errorTail)
                        .put(buffer, 0, count)
                        .array();
                errorTail = Arrays.copyOfRange(joined, Math.max(0, joined.length - KEPT_ERROR_BYTES), joined.length);
            }
        } catch (IOException _) {
            // The process has gone, and what it wrote before is kept.
        }
    }

    /** The tail of its standard error, for a message about its failure. */
    public String errorTail() {
        try {
            if (!process.isAlive()) {
                drain.join(Duration.ofMillis(200));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new String(errorTail, UTF_8).strip();
    }

    /** Records its descendants now, because they cannot be found once it has exited. */
    public void noteDescendants() {
        Stream.ofNullable(handle)
                .filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .forEach(descendants::add);
    }

    /**
     * Closes its standard input, then sends TERM and then KILL to it and its descendants, with a grace period before
     * each.
     */
    public void stop() {
        noteDescendants();
        Thread.ofVirtual().start(this::closeInput);
        awaitExit(Stream.of(process.onExit()));
        terminate();
    }

    /** Like {@link #stop}, but begins with TERM. */
    public void terminate() {
        noteDescendants();
        family().forEach(ProcessHandle::destroy);
        if (handle == null) {
            // This also closes the streams, which can block.
            Thread.ofVirtual().start(process::destroy);
        }
        awaitExit(Stream.concat(Stream.of(process.onExit()), family().map(ProcessHandle::onExit)));
        family().filter(ProcessHandle::isAlive)
                .flatMap(ProcessHandle::descendants)
                .toList()
                .forEach(descendants::add);
        family().forEach(ProcessHandle::destroyForcibly);
        if (handle == null) {
            Thread.ofVirtual().start(process::destroyForcibly);
        }
        awaitExit(Stream.of(process.onExit()));
        onStopped.accept(this);
    }

    private Stream<ProcessHandle> family() {
        return Stream.concat(Stream.ofNullable(handle), descendants.stream());
    }

    private void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException _) {
            // The process has already closed the pipe.
        }
    }

    /** A cancelled effect stops its process from an interrupted thread, so the wait ignores interrupts. */
    private static void awaitExit(Stream<CompletableFuture<?>> exits) {
        CompletableFuture.allOf(exits.toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, GRACE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
