package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stops a task that computes past its time limit, and so never hears of its timer. The host has the last word, so that
 * a replay stops the same task before the same effect, however fast it runs.
 */
final class TimeLimits {
    private static final long POKE_INTERVAL_MILLIS = 20;

    private final Env env;
    private final HostCalls host;
    private final Supplier<@Nullable Task> computing;

    /** {@code computing} gives the task whose own code the calling thread is running, if there is one. */
    TimeLimits(Env env, HostCalls host, Supplier<@Nullable Task> computing) {
        this.env = env;
        this.host = host;
        this.computing = computing;
    }

    /** Interrupt the thread that it gives when the limit no longer holds. */
    Thread watch(Task task, long millis) {
        task.limited = true;
        return Thread.ofVirtual().name("concerto-timeout").start(() -> pokeAfter(task, millis));
    }

    private void pokeAfter(Task task, long millis) {
        try {
            Thread.sleep(millis);
            task.expired = true;
            while (true) {
                poke();
                Thread.sleep(POKE_INTERVAL_MILLIS);
            }
        } catch (InterruptedException | IllegalStateException overOrClosed) {
            Thread.currentThread().interrupt();
        }
    }

    private void poke() {
        var _ = env.submitThreadLocal(null, new ThreadLocalAction(true, false) {
            @Override
            protected void perform(Access access) {
                Task task = computing.get();
                if (task != null) {
                    stopIfOverdue(task, true);
                }
            }
        });
    }

    /** Called before each effect and wait, and at a task's end: a replay that outran the watchdog stops there. */
    void catchUp(Task task) {
        stopIfOverdue(task, false);
    }

    private void stopIfOverdue(Task task, boolean poked) {
        for (Task outer = task; outer != null; outer = outer.parent) {
            if (outer.limited && !task.mustStop() && host.overdue(placeOf(task, outer), poked && outer.expired)) {
                outer.overdue = true;
                throw new TaskCancelled();
            }
        }
    }

    private static String placeOf(Task task, Task limited) {
        return task.path + "#" + task.effects + "/" + task.waits + " in " + limited.path;
    }
}
