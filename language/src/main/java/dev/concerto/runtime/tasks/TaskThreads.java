package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.TruffleOptions;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The threads on which tasks run, which are reused.
 *
 * <p>A JVM has virtual threads for that. In the native executable each is a thread of the system, whose stack takes
 * address space, so only a few get a stack for the deepest calls. A task that outgrows a small one moves to a large one.
 */
final class TaskThreads {
    /** How deep calls may nest on a small stack, at the same room for each as a large one has. */
    static final int SMALL_STACK_CALLS = 400;

    /** Set by the launcher's script when it must give the JVM's threads small stacks. */
    private static final String SMALL_STACKS_PROPERTY = "concerto.smallStacks";

    private static final long LARGE_STACK_BYTES = 256L << 20;
    private static final long SMALL_STACK_BYTES = 8L << 20;
    private static final int LARGE_STACKS = 2;
    private static final long IDLE_SECONDS = 2;

    /** Runs tasks on a thread, given whether its stack is small. */
    interface Work {
        void run(boolean hasSmallStack);
    }

    private final Executor fewLarge = pool(LARGE_STACKS, platform(LARGE_STACK_BYTES));
    private final Executor large = pool(Integer.MAX_VALUE, platform(LARGE_STACK_BYTES));
    private final Executor many =
            pool(Integer.MAX_VALUE, TruffleOptions.AOT ? platform(SMALL_STACK_BYTES) : Thread.ofVirtual());
    private final boolean savesAddressSpace = TruffleOptions.AOT || Boolean.getBoolean(SMALL_STACKS_PROPERTY);
    private final AtomicInteger largeInUse = new AtomicInteger();

    private static Thread.Builder platform(long stackBytes) {
        return Thread.ofPlatform().daemon().stackSize(stackBytes);
    }

    private static Executor pool(int size, Thread.Builder threads) {
        return new ThreadPoolExecutor(
                0,
                size,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new SynchronousQueue<>(),
                threads.name("concerto-task").factory());
    }

    /** False if the system refuses a thread. */
    boolean start(boolean isDebugged, Work work) {
        // Truffle's debugger does not support virtual threads, and shows the frames of one thread only.
        if (isDebugged) {
            return startOnLargeStack(() -> work.run(false));
        }
        return (savesAddressSpace && startOnOneOfFew(work)) || submit(many, () -> work.run(savesAddressSpace));
    }

    private boolean startOnOneOfFew(Work work) {
        if (largeInUse.get() >= LARGE_STACKS) {
            return false;
        }
        largeInUse.incrementAndGet();
        boolean started = submit(fewLarge, () -> {
            work.run(false);
            largeInUse.decrementAndGet();
        });
        if (!started) {
            largeInUse.decrementAndGet();
        }
        return started;
    }

    boolean startOnLargeStack(Runnable work) {
        return submit(large, work);
    }

    private static boolean submit(Executor pool, Runnable work) {
        try {
            pool.execute(work);
            return true;
        } catch (RejectedExecutionException | OutOfMemoryError refused) {
            return false;
        }
    }
}
