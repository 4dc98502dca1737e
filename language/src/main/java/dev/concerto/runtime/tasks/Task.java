package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;

import dev.concerto.values.Panic;
import dev.concerto.values.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A green thread of the program. Only the thread that holds the baton uses its fields. */
public final class Task extends Value {
    final String path;
    final @Nullable Task parent;
    final Supplier<Object> body;
    final Set<Task> children = new LinkedHashSet<>();
    final List<Runnable> whenDone = new ArrayList<>();
    final Semaphore turn = new Semaphore(0);

    long effects;
    long spawned;
    long waits;
    boolean started;
    boolean waiting;
    boolean cancelled;
    boolean observed;

    /** Its thread has cancelled the context, and has given up the baton for good. */
    boolean detached;

    @Nullable
    Object result;

    @Nullable
    Throwable failure;

    /** It is inside the scheduler, in the middle of a switch. */
    boolean switching;

    boolean limited;

    /**
     * Takes this task's next step on whichever thread has the baton, outside the context. It gives true if the task would
     * then wait again, which saves the switches to its thread and back.
     */
    @Nullable
    BooleanSupplier proxy;

    /** Its thread has a small stack, and it has not yet moved to a large one. */
    boolean onSmallStack;

    /** Set from the watchdog's thread once the time limit has passed. */
    volatile boolean expired;

    /** It was stopped for passing its time limit, which also stops its descendants. */
    boolean overdue;

    Task(String path, @Nullable Task parent, Supplier<Object> body) {
        this.path = path;
        this.parent = parent;
        this.body = body;
    }

    boolean isDone() {
        return result != null || failure != null;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isWithin(Task ancestor) {
        return this == ancestor || (parent != null && parent.isWithin(ancestor));
    }

    boolean hasTimeLimit() {
        return limited || (parent != null && parent.hasTimeLimit());
    }

    boolean mustStop() {
        for (Task task = this; task != null; task = task.parent) {
            if (task.overdue) {
                return true;
            }
        }
        return cancelled;
    }

    /** The result of a finished task. Its failure is thrown again. */
    Object outcome() {
        observed = true;
        return switch (failure) {
            case null -> requireNonNull(result);
            case TaskCancelled _ -> throw Panic.of("the awaited task was cancelled");
            case RuntimeException exception -> throw exception;
            case Error error -> throw error;
            default -> throw new IllegalStateException(failure);
        };
    }

    @Override
    public String typeName() {
        return "Task";
    }

    @Override
    protected void display(StringBuilder out) {
        out.append("<task ").append(path).append('>');
    }
}
