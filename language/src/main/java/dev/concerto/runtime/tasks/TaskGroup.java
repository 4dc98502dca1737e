package dev.concerto.runtime.tasks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tasks that the current one waits for, handed back as they finish. Closing cancels the rest. */
final class TaskGroup implements AutoCloseable {
    private final Scheduler scheduler;
    private final Task waiter;
    private final Set<Task> running = new LinkedHashSet<>();
    private final Deque<Task> finished = new ArrayDeque<>();

    TaskGroup(Scheduler scheduler) {
        this.scheduler = scheduler;
        this.waiter = scheduler.current();
    }

    void add(Object value) {
        if (!(value instanceof Task task) || !running.add(task)) {
            return;
        }
        task.observed = true;
        if (task.isDone()) {
            finished.add(task);
        } else {
            task.whenDone.add(() -> {
                finished.add(task);
                scheduler.wake(waiter);
            });
        }
    }

    boolean hasRunning() {
        return !running.isEmpty();
    }

    /** The task that {@link #next} would give without waiting; null if there is none. */
    @Nullable
    Task peek() {
        return finished.peek();
    }

    Task next() {
        scheduler.waitUntil(() -> !finished.isEmpty());
        running.remove(finished.element());
        return finished.remove();
    }

    @Override
    public void close() {
        running.forEach(scheduler::cancel);
    }
}
