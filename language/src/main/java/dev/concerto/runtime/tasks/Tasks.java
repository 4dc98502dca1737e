package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;

import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.TimerRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Numbers;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Nil;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a task waits for others. Whichever way the wait ends, none of them is left running. */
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
        try (Group group = new Group(scheduler)) {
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
        try (Group group = new Group(scheduler)) {
            values.forEach(group::add);
            return values.stream()
                    .filter(value -> !(value instanceof Task))
                    .findFirst()
                    .orElseGet(() -> group.next().outcome());
        }
    }

    /** One task for each item, started as room frees up; the results in order. */
    public static <T> ArrayValue each(Scheduler scheduler, Iterator<T> items, Function<T, Object> body) {
        List<Object> results = new ArrayList<>();
        IdentityHashMap<Task, Integer> positions = new IdentityHashMap<>();
        try (Group group = new Group(scheduler)) {
            while (items.hasNext() || group.hasRunning()) {
                if (positions.size() < PARALLEL_LIMIT && items.hasNext()) {
                    T item = items.next();
                    Task task = scheduler.spawn(() -> body.apply(item));
                    positions.put(task, results.size());
                    results.add(Nil.VALUE);
                    group.add(task);
                } else {
                    Task done = group.next();
                    results.set(requireNonNull(positions.remove(done)), done.outcome());
                }
            }
        }
        return ArrayValue.of(results);
    }

    /** What {@code body} gives, or null if it took too long. It is stopped whether it waits or computes. */
    public static @Nullable Object within(Scheduler scheduler, long millis, Supplier<Object> body) {
        Task task = scheduler.spawn(body);
        EffectId timer = scheduler.start(new TimerRequest.Deadline(millis), _ -> scheduler.cancel(task));
        Thread watchdog = scheduler.limits().watch(task, millis);
        try (Group group = new Group(scheduler)) {
            group.add(task);
            return group.next().failure instanceof TaskCancelled ? null : task.outcome();
        } finally {
            watchdog.interrupt();
            scheduler.abandon(timer);
        }
    }

    public static ErrorValue timeout(String what, long millis) {
        return ErrorValue.of(ErrorType.TIMEOUT, what + " timed out after " + Numbers.display(millis / 1000.0) + " s")
                .with("timeout_seconds", Math.ceilDiv(millis, 1000));
    }

    /** Tasks that the current one waits for, handed back as they finish. Closing cancels the rest. */
    private static final class Group implements AutoCloseable {
        private final Scheduler scheduler;
        private final Task waiter;
        private final Set<Task> running = new LinkedHashSet<>();
        private final Deque<Task> finished = new ArrayDeque<>();

        Group(Scheduler scheduler) {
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
}
