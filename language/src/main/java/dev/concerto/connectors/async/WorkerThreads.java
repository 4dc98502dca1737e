package dev.concerto.connectors.async;

import dev.concerto.host.Reply;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/**
 * Threads for work that the JDK can only do by blocking, such as reading a child's pipe. They are reused, and they are
 * platform threads, because a virtual thread that reads a pipe holds its carrier.
 */
public final class WorkerThreads implements AutoCloseable {
    /** Room to parse JSON that nests as deep as it may. A JVM's default would be the large stack that tasks need. */
    private static final long STACK_BYTES = 4L << 20;

    private final ExecutorService pool = Executors.newCachedThreadPool(named("concerto-worker"));

    /** Makes daemon threads with a small stack. */
    public static ThreadFactory named(String name) {
        return Thread.ofPlatform().name(name).daemon().stackSize(STACK_BYTES).factory();
    }

    /** Completes {@code reply} with what the work gives. Cancelling the reply interrupts the work. */
    public void run(PendingReply reply, Supplier<Reply> work) {
        Future<?> running = pool.submit(() -> {
            try {
                reply.complete(work.get());
            } catch (RuntimeException | Error bug) {
                reply.failWith(bug);
            }
        });
        reply.onCancel(() -> running.cancel(true));
    }

    public <T> CompletableFuture<T> supply(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, pool);
    }

    /** Interrupts whatever still runs. */
    @Override
    public void close() {
        pool.shutdownNow();
    }
}
