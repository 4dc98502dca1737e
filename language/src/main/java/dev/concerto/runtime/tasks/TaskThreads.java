package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.TruffleOptions;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The threads on which tasks run, which are reused. They are virtual on a JVM, and threads of the system in the native
 * executable.
 *
 * <p>Where address space is limited, only a few tasks get a stack for the deepest calls. One that outgrows its small
 * stack moves to a large one.
 */
final class TaskThreads {
    /** How deep calls may nest on a small stack, at the same room for each as a large one has. */
    static final int SMALL_STACK_CALLS = 400;

    private static final long LARGE_STACK_BYTES = 256L << 20;
    private static final long SMALL_STACK_BYTES = 8L << 20;
    private static final int FEW_LARGE_STACKS = 2;
    private static final long IDLE_SECONDS = 2;

    /** Runs tasks on a thread, given whether its stack is small. */
    interface Work {
        void run(boolean hasSmallStack);
    }

    private final AddressSpace space = new AddressSpace();
    private final Executor fewLarge = pool(FEW_LARGE_STACKS, platform(LARGE_STACK_BYTES));
    private final Executor large = pool(Integer.MAX_VALUE, platform(LARGE_STACK_BYTES));
    private final Executor light = pool(
            Integer.MAX_VALUE,
            TruffleOptions.AOT
                    ? platform(SMALL_STACK_BYTES)
                    : Thread.ofVirtual().name("concerto-task").factory());
    private final AtomicInteger fewInUse = new AtomicInteger();

    private ThreadFactory platform(long stackBytes) {
        ThreadFactory threads = Thread.ofPlatform()
                .name("concerto-task")
                .daemon()
                .stackSize(stackBytes)
                .factory();
        return work -> {
            if (!space.hasRoomFor(stackBytes)) {
                throw new RejectedExecutionException("no address space for a stack");
            }
            return threads.newThread(work);
        };
    }

    private static Executor pool(int size, ThreadFactory threads) {
        return new ThreadPoolExecutor(0, size, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), threads);
    }

    /** False if the system refuses a thread. */
    boolean start(boolean isDebugged, Work work) {
        // Truffle's debugger does not support virtual threads, and shows the frames of one thread only.
        if (isDebugged) {
            return startOnLargeStack(() -> work.run(false));
        }
        if (space.isLimited()) {
            return startOnOneOfFew(work) || submit(light, () -> work.run(true));
        }
        return (TruffleOptions.AOT && startOnLargeStack(() -> work.run(false)))
                || submit(light, () -> work.run(TruffleOptions.AOT));
    }

    private boolean startOnOneOfFew(Work work) {
        if (fewInUse.get() >= FEW_LARGE_STACKS) {
            return false;
        }
        fewInUse.incrementAndGet();
        boolean started = submit(fewLarge, () -> {
            work.run(false);
            fewInUse.decrementAndGet();
        });
        if (!started) {
            fewInUse.decrementAndGet();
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
