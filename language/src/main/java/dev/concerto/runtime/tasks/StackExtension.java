package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleContext;
import dev.concerto.text.InternalFailures;
import dev.concerto.values.Panic;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rest of a task's call, run on a thread with a large stack while the task's own thread waits outside the context. */
final class StackExtension {
    private final TruffleContext context;
    private final StopRequest stop;
    private final Semaphore returned = new Semaphore(0);
    private @Nullable Object result;
    private @Nullable Throwable failure;

    StackExtension(TruffleContext context, StopRequest stop) {
        this.context = context;
        this.stop = stop;
    }

    /** Gives or throws what {@code call} does. */
    Object run(TaskThreads threads, Supplier<Object> call) {
        boolean started;
        try {
            started = context.leaveAndEnter(null, stop, _ -> startAndWait(threads, call), this);
        } catch (IllegalStateException enteredMoreThanOnce) {
            // Inside a callback of the host, Truffle cannot leave the context. The small stack has to do.
            return call.get();
        }
        return switch (failure) {
            case null -> {
                if (!started) {
                    throw Panic.of("calls cannot nest deeper in this task: %s", InternalFailures.NO_THREAD);
                }
                yield requireNonNull(result);
            }
            case RuntimeException exception -> throw exception;
            case Error error -> throw error;
            default -> throw new IllegalStateException(failure);
        };
    }

    private boolean startAndWait(TaskThreads threads, Supplier<Object> call) {
        boolean started = threads.startOnLargeStack(() -> runInside(call));
        if (started) {
            stop.acquire(returned);
        }
        return started;
    }

    private void runInside(Supplier<Object> call) {
        try {
            Object previous = context.enter(null);
            try {
                result = call.get();
            } finally {
                context.leave(null, previous);
            }
        } catch (Throwable thrown) {
            failure = thrown;
        } finally {
            returned.release();
        }
    }
}
