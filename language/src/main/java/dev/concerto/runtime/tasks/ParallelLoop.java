package dev.concerto.runtime.tasks;

import static java.util.Objects.requireNonNull;

import dev.concerto.values.ArrayValue;
import dev.concerto.values.Nil;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Runs one task for each item, at most {@link Tasks#PARALLEL_LIMIT} at a time, and gives the results in order. */
final class ParallelLoop<T> {
    private final Scheduler scheduler;
    private final Iterator<T> items;
    private final Function<T, Object> body;
    private final TaskGroup group;
    private final List<Object> results = new ArrayList<>();
    private final IdentityHashMap<Task, Integer> positions = new IdentityHashMap<>();

    ParallelLoop(Scheduler scheduler, Iterator<T> items, Function<T, Object> body) {
        this.scheduler = scheduler;
        this.items = items;
        this.body = body;
        this.group = new TaskGroup(scheduler);
    }

    /** {@code itemsAreStored} says that taking an item neither waits nor runs guest code, as that of a stream does. */
    ArrayValue run(boolean itemsAreStored) {
        Task owner = scheduler.current();
        try (group) {
            owner.proxy = itemsAreStored ? this::replaceFinished : null;
            while (items.hasNext() || group.hasRunning()) {
                if (positions.size() < Tasks.PARALLEL_LIMIT && items.hasNext()) {
                    spawnNext();
                } else {
                    collectNext();
                }
            }
        } finally {
            owner.proxy = null;
        }
        return ArrayValue.of(results);
    }

    private void spawnNext() {
        T item = items.next();
        Task task = scheduler.spawn(() -> body.apply(item));
        positions.put(task, results.size());
        results.add(Nil.VALUE);
        group.add(task);
    }

    private void collectNext() {
        Task done = group.next();
        results.set(requireNonNull(positions.remove(done)), done.outcome());
    }

    /** Does what the loop would do on waking, for as long as that is only to replace a task that succeeded. */
    private boolean replaceFinished() {
        for (Task done = group.peek(); done != null; done = group.peek()) {
            if (done.failure != null || !items.hasNext()) {
                return false;
            }
            collectNext();
            spawnNext();
        }
        return true;
    }
}
