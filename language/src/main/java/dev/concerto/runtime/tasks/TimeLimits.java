package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stops a task that computes past its time limit without ever waiting. The host makes the decision, so that a replay
 * stops the same task before the same effect, however fast it runs.
 */
final class TimeLimits {
    private static final long POKE_INTERVAL_MILLIS = 20;
    private static final long IDLE_SECONDS = 2;
    private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(36_500);

    private final Env env;
    private final HostCalls host;
    private final Supplier<@Nullable Task> computing;
    private @Nullable ScheduledThreadPoolExecutor watchdog;

    /** {@code computing} gives the task whose own code the calling thread is running, if there is one. */
    TimeLimits(Env env, HostCalls host, Supplier<@Nullable Task> computing) {
        this.env = env;
        this.host = host;
        this.computing = computing;
    }

    /** Cancel what it gives when the limit no longer holds. */
    Future<?> watch(Task task, long millis) {
        task.limited = true;
        return watchdog()
                .scheduleWithFixedDelay(
                        () -> {
                            task.expired = true;
                            poke();
                        },
                        Math.min(millis, LONGEST_MILLIS),
                        POKE_INTERVAL_MILLIS,
                        TimeUnit.MILLISECONDS);
    }

    /** One thread watches all of a context's limits, and ends when there have been none for a while. */
    private ScheduledThreadPoolExecutor watchdog() {
        if (watchdog == null) {
            watchdog = new ScheduledThreadPoolExecutor(
                    1, Thread.ofPlatform().name("concerto-timeout").daemon().factory());
            watchdog.setRemoveOnCancelPolicy(true);
            watchdog.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
            watchdog.allowCoreThreadTimeOut(true);
        }
        return watchdog;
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

    /**
     * Called before each effect and wait, and at a task's end, so that a fast replay stops where the recorded run was
     * stopped.
     */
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
