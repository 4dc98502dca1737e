package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.TruffleContext;
import dev.concerto.text.InternalFailures;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Panic;

/** Starts tasks on threads, and runs each from its entry into the context to its result. */
final class TaskRunner {
    private final Scheduler scheduler;
    private final TruffleContext context;
    private final RunQueue queue;
    private final StopRequest stop;
    private final TaskThreads threads;
    private boolean debugged;

    TaskRunner(Scheduler scheduler, TruffleContext context, RunQueue queue, StopRequest stop, TaskThreads threads) {
        this.scheduler = scheduler;
        this.context = context;
        this.queue = queue;
        this.stop = stop;
        this.threads = threads;
    }

    void setDebugged(boolean isDebugged) {
        debugged = isDebugged;
    }

    /** Passes the baton to a task, and gives it a thread if it has not started. */
    void handOver(Task first) {
        Task next = first;
        while (!next.started) {
            Task task = next;
            if (threads.start(debugged, hasSmallStack -> runTasks(task, hasSmallStack))) {
                return;
            }
            task.started = true;
            task.failure = task.mustStop()
                    ? new TaskCancelled()
                    : Panic.at(null, "a task cannot start: %s", InternalFailures.NO_THREAD);
            queue.finish(task);
            next = queue.takeNext();
        }
        next.turn.release();
    }

    /** When a task ends, its thread also runs the next one if that has not started yet, which saves a switch. */
    private void runTasks(Task first, boolean hasSmallStack) {
        Task task = first;
        while (!task.started) {
            task.onSmallStack = hasSmallStack;
            execute(task);
            if (task.detached) {
                return;
            }
            scheduler.dropBaton();
            queue.finish(task);
            task = takeNextAfterProxies();
        }
        task.turn.release();
    }

    /** The order of tasks stays as it would be without proxies, since journals depend on it. */
    private Task takeNextAfterProxies() {
        Task next = queue.takeNext();
        while (next.proxy != null && wakesNormally(next)) {
            scheduler.actFor(next);
            if (!next.proxy.getAsBoolean()) {
                break;
            }
            next.waits++;
            next.waiting = true;
            next = queue.takeNext();
        }
        return next;
    }

    /** Under a time limit the host is asked before each wait, and may stop the task, which only its own thread can do. */
    private boolean wakesNormally(Task task) {
        return !task.waiting && !task.mustStop() && !task.hasTimeLimit() && !stop.isRequested();
    }

    private void execute(Task task) {
        task.started = true;
        scheduler.takeBaton(task, task.onSmallStack ? Scheduler.SMALL_STACK_BIAS : 0);
        if (task.mustStop() || stop.isRequested()) {
            task.failure = new TaskCancelled();
            return;
        }
        try {
            Object previous = enter();
            try {
                task.result = CopyOnWrite.share(Scheduler.guarded(task.body));
            } finally {
                context.leave(null, previous);
                scheduler.limits().catchUp(task);
            }
        } catch (Throwable failure) {
            task.failure = failure;
            stop.requestIfCausedBy(failure);
        }
    }

    private Object enter() {
        try {
            return context.enter(null);
        } catch (IllegalStateException singleThreaded) {
            throw Panic.at(
                    null,
                    "tasks cannot start while the host has entered a context that holds a single-threaded language such as JavaScript; call the program without Context.enter(), and not from a Java handler");
        }
    }
}
