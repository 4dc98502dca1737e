package dev.concerto.connectors.async;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one host's callbacks one at a time and in order, so that their state needs no lock. It has no thread: whichever
 * thread finds it idle runs what is queued, which saves a context switch for each event. A callback must not block.
 */
public final class EventLoop implements Executor, AutoCloseable {
    private static final long LONGEST_DELAY_NANOS = Long.MAX_VALUE / 4;

    private record Timer(long due, long order, Runnable callback) {}

    private final Consumer<Throwable> onBug;
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final TreeSet<Timer> timers =
            new TreeSet<>(Comparator.comparingLong(Timer::due).thenComparingLong(Timer::order));
    private final long origin = System.nanoTime();
    private boolean running;
    private long timersSet;

    /** Wakes the loop for its first timer. It is not told of a cancelled one, since most timeouts never fire. */
    private @Nullable ScheduledThreadPoolExecutor alarmClock;

    private long alarmDue = Long.MAX_VALUE;
    private boolean closed;

    /** {@code onBug} gets what a callback throws. */
    public EventLoop(Consumer<Throwable> onBug) {
        this.onBug = onBug;
    }

    /** May be called from any thread. */
    @Override
    public void execute(Runnable callback) {
        synchronized (queue) {
            queue.add(callback);
            if (running) {
                return;
            }
            running = true;
        }
        for (Runnable next = take(); next != null; next = take()) {
            try {
                next.run();
            } catch (RuntimeException | Error bug) {
                onBug.accept(bug);
            }
        }
    }

    private @Nullable Runnable take() {
        synchronized (queue) {
            Runnable next = queue.poll();
            running = next != null;
            return next;
        }
    }

    /** Sets a timer. Only a callback of this loop may set or cancel one. */
    public Cancellable after(long millis, Runnable callback) {
        var timer =
                new Timer(now() + Math.min(MILLISECONDS.toNanos(millis), LONGEST_DELAY_NANOS), timersSet++, callback);
        timers.add(timer);
        setAlarm(timer.due());
        return () -> timers.remove(timer);
    }

    private void setAlarm(long due) {
        if (due >= alarmDue || closed) {
            return;
        }
        if (alarmClock == null) {
            alarmClock = new ScheduledThreadPoolExecutor(1, WorkerThreads.named("concerto-timers"));
        }
        var _ = alarmClock.schedule(() -> execute(() -> ring(due)), due - now(), NANOSECONDS);
        alarmDue = due;
    }

    private void ring(long due) {
        if (due != alarmDue) {
            return;
        }
        alarmDue = Long.MAX_VALUE;
        try {
            while (!timers.isEmpty() && timers.first().due() <= now()) {
                timers.removeFirst().callback().run();
            }
        } finally {
            if (!timers.isEmpty()) {
                setAlarm(timers.first().due());
            }
        }
    }

    private long now() {
        return System.nanoTime() - origin;
    }

    /** No timer fires afterwards. */
    @Override
    public void close() {
        execute(() -> {
            closed = true;
            timers.clear();
            if (alarmClock != null) {
                alarmClock.shutdownNow();
            }
        });
    }
}
