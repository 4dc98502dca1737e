package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.Semaphore;

/**
 * Tells Truffle that a context has several threads, once it has many tasks. While Truffle takes a context for
 * single-threaded, it looks at every thread that it has seen whenever another one enters, so each switch between 1,000
 * tasks would cost 1,000 steps.
 */
final class ManyThreadsSwitch {
    private static final int MANY_TASKS = 64;

    private final Env env;
    private final TaskThreads threads;
    private boolean decided;

    ManyThreadsSwitch(Env env, TaskThreads threads) {
        this.env = env;
        this.threads = threads;
    }

    /** To be called inside the context. One that may also hold another language, such as JavaScript, is left as it is. */
    void onTaskCount(int tasks) {
        if (decided || tasks < MANY_TASKS) {
            return;
        }
        decided = true;
        if (env.getInternalLanguages().size() == 1) {
            visitFromAnotherThread(env.getContext());
        }
    }

    private void visitFromAnotherThread(TruffleContext context) {
        Semaphore left = new Semaphore(0);
        boolean started = threads.start(false, _ -> {
            try {
                context.leave(null, context.enter(null));
            } catch (RuntimeException | Error _) {
                // The context is being stopped, which the thread that waits here learns at its next safepoint.
            } finally {
                left.release();
            }
        });
        if (started) {
            TruffleSafepoint.setBlockedThreadInterruptible(null, Semaphore::acquire, left);
        }
    }
}
