package dev.concerto.runtime.tasks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets tasks use one thing in the order in which they asked for it. */
public final class TaskMutex {
    private final Scheduler scheduler;
    private final Deque<Task> queue = new ArrayDeque<>();
    private @Nullable Task user;

    public TaskMutex(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** Runs {@code body} once the tasks that came earlier are done. */
    @SuppressWarnings("ReferenceEquality")
    public <T> T take(Supplier<T> body) {
        Task task = scheduler.current();
        queue.add(task);
        try {
            scheduler.waitUntil(() -> queue.peek() == task);
            return body.get();
        } finally {
            queue.remove(task);
            if (!queue.isEmpty()) {
                scheduler.wake(queue.element());
            }
        }
    }

    /** Marks the current task as the one that does the work of this turn. */
    public void markUser() {
        user = scheduler.current();
    }

    /** Whether the current task is part of a turn's work, so that it would wait for itself. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isInsideTurn() {
        for (Task task = scheduler.current(); task != null; task = task.parent) {
            if (task == user) {
                return true;
            }
        }
        return false;
    }
}
