package dev.concerto.connectors.async;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.library.ErrorType;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** The effects that were started and not yet handed back. Other threads only add to the queue of arrivals. */
public final class PendingEffects {
    private static final long LONGEST_SLEEP_NANOS = Long.MAX_VALUE / 2;

    /** How long a task may go on taking buffered chunks while other tasks' replies wait. */
    private static final long TIME_SLICE_NANOS = 2_000_000;

    private record Arrival(PendingReply pending, Reply reply) {}

    private record Alarm(long deadline, long order, PendingReply pending) implements Comparable<Alarm> {
        @Override
        public int compareTo(Alarm other) {
            return deadline != other.deadline
                    ? Long.compare(deadline, other.deadline)
                    : Long.compare(order, other.order);
        }
    }

    private final Map<EffectId, PendingReply> started = new ConcurrentHashMap<>();
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final TreeSet<Alarm> alarms = new TreeSet<>();
    private final long origin = System.nanoTime();
    private long alarmsSet;
    private @Nullable Arrival first;
    private long sliceEnd;

    /** {@code errorType} is what the effect fails as if its handler throws. */
    public PendingReply start(EffectId id, ErrorType errorType) {
        var pending = new PendingReply(id, errorType, this);
        started.put(id, pending);
        return pending;
    }

    void arrive(PendingReply pending, Reply reply) {
        arrivals.add(new Arrival(pending, reply));
    }

    void arriveFirst(PendingReply pending, Reply reply) {
        if (first == null && now() < sliceEnd) {
            first = new Arrival(pending, reply);
        } else {
            arrive(pending, reply);
        }
    }

    /** The thread that waits for a completion keeps these alarms itself, so a sleep wakes no other thread. */
    public void sleep(PendingReply pending, long millis) {
        if (millis <= 0) {
            pending.complete(Reply.NOTHING);
            return;
        }
        var alarm =
                new Alarm(now() + Math.min(MILLISECONDS.toNanos(millis), LONGEST_SLEEP_NANOS), alarmsSet++, pending);
        alarms.add(alarm);
        pending.onCancel(() -> alarms.remove(alarm));
    }

    public void cancel(EffectId id) {
        PendingReply pending = started.remove(id);
        if (pending != null) {
            pending.cancel();
        }
    }

    public void cancelAll() {
        List.copyOf(started.keySet()).forEach(this::cancel);
    }

    /** For a failure that no single effect can be blamed for. Otherwise the one that it hit would wait for ever. */
    public void failAll(Throwable cause) {
        started.values().forEach(pending -> pending.failWith(cause));
    }

    public Host.@Nullable Completion poll() {
        Arrival ahead = first;
        first = null;
        if (ahead != null && claim(ahead)) {
            return new Host.Completion(ahead.pending().id(), ahead.reply());
        }
        while (!alarms.isEmpty() && alarms.first().deadline() <= now()) {
            alarms.removeFirst().pending().complete(Reply.NOTHING);
        }
        Arrival arrival = arrivals.poll();
        while (arrival != null && !claim(arrival)) {
            arrival = arrivals.poll();
        }
        return arrival == null ? null : beginSlice(arrival);
    }

    public Host.Completion next() throws InterruptedException {
        while (true) {
            Host.Completion ready = poll();
            if (ready != null) {
                return ready;
            }
            Arrival arrival = alarms.isEmpty()
                    ? arrivals.take()
                    : arrivals.poll(alarms.first().deadline() - now(), NANOSECONDS);
            if (arrival != null && claim(arrival)) {
                return beginSlice(arrival);
            }
        }
    }

    private boolean claim(Arrival arrival) {
        return started.remove(arrival.pending().id(), arrival.pending());
    }

    private Host.Completion beginSlice(Arrival arrival) {
        sliceEnd = now() + TIME_SLICE_NANOS;
        return new Host.Completion(arrival.pending().id(), arrival.reply());
    }

    private long now() {
        return System.nanoTime() - origin;
    }
}
