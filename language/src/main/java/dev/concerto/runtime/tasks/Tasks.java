package dev.concerto.runtime.tasks;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Joins of tasks: await, race, parallel for and timeouts. However a join ends, none of its tasks is left running. */
public final class Tasks {
    /** How many tasks one {@code parallel for} has at a time. */
    public static final int PARALLEL_LIMIT = 1000;

    private Tasks() {}

    /** A value that is not a task is its own result. */
    public static Object await(Scheduler scheduler, Object value) {
        return value instanceof Task ? all(scheduler, List.of(value)).get(0) : value;
    }

    /** The results in order. The first task to fail fails the wait. */
    public static ArrayValue all(Scheduler scheduler, List<Object> values) {
        try (TaskGroup group = new TaskGroup(scheduler)) {
            values.forEach(group::add);
            while (group.hasRunning()) {
                group.next().outcome();
            }
        }
        return ArrayValue.of(values.stream().map(Tasks::outcome).toList());
    }

    private static Object outcome(Object value) {
        return value instanceof Task task ? task.outcome() : value;
    }

    /** The result of the first to finish. */
    public static Object race(Scheduler scheduler, List<Object> values) {
        try (TaskGroup group = new TaskGroup(scheduler)) {
            values.forEach(group::add);
            return values.stream()
                    .filter(value -> !(value instanceof Task))
                    .findFirst()
                    .orElseGet(() -> group.next().outcome());
        }
    }

    /** One task for each item, and their results in order. See {@link ParallelLoop#run} for {@code itemsAreStored}. */
    public static <T> ArrayValue each(
            Scheduler scheduler, Iterator<T> items, boolean itemsAreStored, Function<T, Object> body) {
        return new ParallelLoop<>(scheduler, items, body).run(itemsAreStored);
    }

    /** What {@code body} gives, or null if it took too long. It is stopped whether it waits or computes. */
    public static @Nullable Object within(Scheduler scheduler, long millis, Supplier<Object> body) {
        Task task = scheduler.spawn(body);
        EffectId timer = scheduler.start(new TimerRequest.Deadline(millis), _ -> scheduler.cancel(task));
        Future<?> watchdog = scheduler.limits().watch(task, millis);
        try (TaskGroup group = new TaskGroup(scheduler)) {
            group.add(task);
            return group.next().failure instanceof TaskCancelled ? null : task.outcome();
        } finally {
            watchdog.cancel(false);
            scheduler.abandon(timer);
        }
    }

    public static ErrorValue timeout(String what, long millis) {
        return ErrorValue.of(ErrorType.TIMEOUT, what + " timed out after " + Numbers.display(millis / 1000.0) + " s")
                .with("timeout_seconds", Math.ceilDiv(millis, 1000));
    }
}
