package dev.concerto.connectors.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.util.Pool;
import org.jspecify.annotations.Nullable;

/**
 * A pool that finds an idle entry in constant time. Jetty's own searches all entries, so opening 1,000 connections at
 * once takes half a million steps. The most recently used entry comes first, which lets the others time out.
 */
final class LifoPool<T> implements Pool<T> {
    private enum State {
        RESERVED,
        IDLE,
        IN_USE,
        REMOVED
    }

    private final Set<Slot> slots = new HashSet<>();
    private final SequencedSet<Slot> idle = new LinkedHashSet<>();
    private boolean terminated;
    private long probationNanos;

    /**
     * Some servers close a connection just after a response, without saying that they will. So until one entry has served
     * twice, a used entry must be idle for {@code probationMillis} before it is taken again.
     */
    LifoPool(long probationMillis) {
        probationNanos = MILLISECONDS.toNanos(probationMillis);
    }

    @Override
    public synchronized @Nullable Entry<T> reserve() {
        if (terminated) {
            return null;
        }
        var slot = new Slot();
        slots.add(slot);
        return slot;
    }

    @Override
    public synchronized @Nullable Entry<T> acquire() {
        if (idle.isEmpty()) {
            return null;
        }
        Slot slot = idle.getLast().isOnProbation() ? idle.getFirst() : idle.getLast();
        if (slot.isOnProbation()) {
            return null;
        }
        idle.remove(slot);
        slot.state = State.IN_USE;
        return slot;
    }

    @Override
    public synchronized boolean isTerminated() {
        return terminated;
    }

    @Override
    public synchronized Collection<Entry<T>> terminate() {
        terminated = true;
        List<Entry<T>> all = List.copyOf(slots);
        slots.clear();
        idle.clear();
        return all;
    }

    @Override
    public synchronized int size() {
        return slots.size();
    }

    @Override
    public int getMaxSize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public synchronized Stream<Entry<T>> stream() {
        return List.<Entry<T>>copyOf(slots).stream();
    }

    private final class Slot implements Entry<T> {
        private volatile State state = State.RESERVED;
        private volatile @Nullable T pooled;
        private boolean used;
        private long releasedAt;

        boolean isOnProbation() {
            return used && System.nanoTime() - releasedAt < probationNanos;
        }

        @Override
        public boolean enable(T value, boolean acquire) {
            pooled = value;
            return move(State.RESERVED, acquire ? State.IN_USE : State.IDLE);
        }

        @Override
        public boolean release() {
            synchronized (LifoPool.this) {
                probationNanos = used ? 0 : probationNanos;
                used = true;
                releasedAt = System.nanoTime();
                return move(State.IN_USE, State.IDLE);
            }
        }

        private boolean move(State from, State to) {
            synchronized (LifoPool.this) {
                if (terminated || state != from) {
                    return false;
                }
                state = to;
                if (to == State.IDLE) {
                    idle.add(this);
                }
                return true;
            }
        }

        @Override
        public boolean remove() {
            synchronized (LifoPool.this) {
                boolean wasThere = state != State.REMOVED;
                state = State.REMOVED;
                slots.remove(this);
                idle.remove(this);
                return wasThere;
            }
        }

        @Override
        public @Nullable T getPooled() {
            return pooled;
        }

        @Override
        public boolean isReserved() {
            return state == State.RESERVED;
        }

        @Override
        public boolean isIdle() {
            return state == State.IDLE;
        }

        @Override
        public boolean isInUse() {
            return state == State.IN_USE;
        }

        @Override
        public boolean isTerminated() {
            return state == State.REMOVED || LifoPool.this.isTerminated();
        }
    }
}
