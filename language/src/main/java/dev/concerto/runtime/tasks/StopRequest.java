package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.concerto.host.Host;
import dev.concerto.values.Panic;
import dev.concerto.values.Thrown;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Signals that the context is cancelled or interrupted, and wakes the thread that is blocked on the host. */
final class StopRequest implements TruffleSafepoint.Interrupter {
    private final Runnable whenTruffleWaits;
    private volatile boolean requested;
    private @Nullable Thread idle;

    StopRequest(Runnable whenTruffleWaits) {
        this.whenTruffleWaits = whenTruffleWaits;
    }

    boolean isRequested() {
        return requested;
    }

    void reset() {
        requested = false;
    }

    synchronized void request() {
        requested = true;
        if (idle != null) {
            idle.interrupt();
        }
    }

    /** Foreign errors become guest errors at the boundary, so a Truffle exception that is not ours ends the run. */
    @SuppressWarnings("removal")
    void requestIfCausedBy(Throwable failure) {
        boolean ours = failure instanceof Panic || failure instanceof Thrown || failure instanceof TaskCancelled;
        if (failure instanceof ThreadDeath || (failure instanceof AbstractTruffleException && !ours)) {
            request();
        }
    }

    @Override
    public void interrupt(Thread waiter) {
        request();
        whenTruffleWaits.run();
    }

    /** Nothing to do: the interrupt went to the thread that was blocked on the host, which has cleared it. */
    @Override
    public void resetInterrupted() {}

    /** The host's next completion; null if a stop came first. */
    Host.@Nullable Completion next(Host host) {
        synchronized (this) {
            idle = Thread.currentThread();
        }
        try {
            return requested ? null : host.next();
        } catch (InterruptedException e) {
            requested = true;
            return null;
        } finally {
            synchronized (this) {
                idle = null;
                requested |= Thread.interrupted();
            }
        }
    }

    /** An interrupt of the thread stops the run, but the thread still waits for its turn to unwind. */
    void acquire(Semaphore turn) {
        while (true) {
            try {
                turn.acquire();
                return;
            } catch (InterruptedException e) {
                request();
            }
        }
    }
}
