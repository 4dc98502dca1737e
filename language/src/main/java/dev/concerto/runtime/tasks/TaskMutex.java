package dev.concerto.runtime.tasks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fair lock for tasks: they get it in the order in which they asked. */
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

    /** Marks the current task as the one that works on behalf of the lock's holder. */
    public void markUser() {
        user = scheduler.current();
    }

    /** Whether the current task or an ancestor works for the lock's holder, so that taking the lock would deadlock. */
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
