package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides who runs next. Ready tasks run in the order in which they became ready, and the host is asked for a completion
 * only when there is none, so the order of completions fixes a whole run. Only the holder of the baton touches it.
 */
final class RunQueue {
    private final Task root;
    private final HostCalls host;
    private final StopRequest stop;
    private final Set<Task> failed = new LinkedHashSet<>();
    final Deque<Task> ready = new ArrayDeque<>();
    final Set<Task> unfinished = new LinkedHashSet<>();

    /** A task that waits without leaving the context. Until it goes on, only it and the tasks below it may run. */
    @Nullable
    Task pinned;

    RunQueue(Task root, HostCalls host, StopRequest stop) {
        this.root = root;
        this.host = host;
        this.stop = stop;
    }

    void add(Task task) {
        unfinished.add(task);
        ready.add(task);
    }

    void cancel(Task task) {
        if (!task.isDone() && !task.cancelled) {
            task.cancelled = true;
            wake(task);
            task.children.forEach(this::cancel);
        }
    }

    void wake(Task task) {
        if (task.waiting) {
            task.waiting = false;
            ready.add(task);
        }
    }

    void takeArrived() {
        while (ready.isEmpty()) {
            if (!host.deliverArrived()) {
                return;
            }
        }
    }

    /**
     * If nothing can wake any task, it gives the root task (or the pinned one) still marked as waiting, which reports
     * the deadlock.
     */
    Task takeNext() {
        Task next = takeReady();
        while (next == null && host.hasPending() && !stop.isRequested()) {
            host.deliverNext();
            next = takeReady();
        }
        if (next == null && stop.isRequested()) {
            unfinished.forEach(this::wake);
            next = takeReady();
        }
        return next != null ? next : requireNonNullElse(pinned, root);
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Task takeReady() {
        for (Iterator<Task> tasks = ready.iterator(); tasks.hasNext(); ) {
            Task task = tasks.next();
            if (task == root && stop.isRequested()) {
                tasks.remove();
            } else if (pinned == null || task.isWithin(pinned)) {
                tasks.remove();
                return task;
            }
        }
        return null;
    }

    void finish(Task task) {
        unfinished.remove(task);
        requireNonNull(task.parent).children.remove(task);
        if (task.failure instanceof TaskCancelled) {
            task.children.forEach(this::cancel);
        } else if (task.failure != null && !task.cancelled) {
            failed.removeIf(earlier -> earlier.observed);
            failed.add(task);
        }
        task.whenDone.forEach(Runnable::run);
        task.whenDone.clear();
    }

    void throwUnseenFailure() {
        failed.stream().filter(task -> !task.observed).findFirst().ifPresent(Task::outcome);
    }

    void forgetFailures() {
        failed.clear();
    }
}
