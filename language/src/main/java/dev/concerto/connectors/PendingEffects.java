package dev.concerto.connectors;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.concerto.host.Host.Completion;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The effects that were started and not yet handed back. Workers touch only the queue of finished ones. */
final class PendingEffects {
    private static final long LONGEST_SLEEP_NANOS = Long.MAX_VALUE / 2;

    private record Alarm(long deadline, long order, EffectId id) implements Comparable<Alarm> {
        @Override
        public int compareTo(Alarm other) {
            return deadline != other.deadline
                    ? Long.compare(deadline, other.deadline)
                    : Long.compare(order, other.order);
        }
    }

    private final Map<EffectId, List<Runnable>> abortSteps = new HashMap<>();
    private final BlockingQueue<Completion> finished = new LinkedBlockingQueue<>();
    private final TreeSet<Alarm> alarms = new TreeSet<>();
    private final long origin = System.nanoTime();
    private long alarmsSet;

    void complete(EffectId id, Reply reply) {
        track(id);
        finished.add(new Completion(id, reply));
    }

    void sleep(EffectId id, long millis) {
        if (millis <= 0) {
            complete(id, Reply.NOTHING);
            return;
        }
        var alarm = new Alarm(now() + Math.min(MILLISECONDS.toNanos(millis), LONGEST_SLEEP_NANOS), alarmsSet++, id);
        alarms.add(alarm);
        whenCancelled(id, () -> alarms.remove(alarm));
    }

    /** Runs blocking work that stops when interrupted. Should it throw, the effect fails as {@code errorType}. */
    void run(EffectId id, ErrorType errorType, Supplier<Reply> work) {
        // Only the class is named, since an exception's message may quote a credential.
        Thread worker = Thread.ofVirtual()
                .name("concerto-effect-" + id)
                .uncaughtExceptionHandler((_, fault) -> finished.add(new Completion(
                        id,
                        new Reply.Failed(
                                errorType, "internal error: " + fault.getClass().getName(), true))))
                .start(() -> finished.add(new Completion(id, work.get())));
        whenCancelled(id, worker::interrupt);
    }

    void whenCancelled(EffectId id, Runnable step) {
        track(id).add(step);
    }

    private List<Runnable> track(EffectId id) {
        return abortSteps.computeIfAbsent(id, _ -> new ArrayList<>());
    }

    void cancel(EffectId id) {
        List<Runnable> steps = abortSteps.remove(id);
        if (steps != null) {
            steps.forEach(Runnable::run);
        }
    }

    void cancelAll() {
        List.copyOf(abortSteps.keySet()).forEach(this::cancel);
    }

    @Nullable
    Completion poll() {
        while (!alarms.isEmpty() && alarms.first().deadline() <= now()) {
            finished.add(new Completion(alarms.removeFirst().id(), Reply.NOTHING));
        }
        Completion completion = finished.poll();
        while (completion != null && !claim(completion)) {
            completion = finished.poll();
        }
        return completion;
    }

    Completion next() throws InterruptedException {
        while (true) {
            Completion ready = poll();
            if (ready != null) {
                return ready;
            }
            Completion arrived = alarms.isEmpty()
                    ? finished.take()
                    : finished.poll(alarms.first().deadline() - now(), NANOSECONDS);
            if (arrived != null && claim(arrived)) {
                return arrived;
            }
        }
    }

    private boolean claim(Completion completion) {
        return abortSteps.remove(completion.id()) != null;
    }

    private long now() {
        return System.nanoTime() - origin;
    }
}
