package dev.concerto.runtime.tasks;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.concurrent.ExecutionException;

/**
 * Detects that a thread has left the context. Truffle has no such event, but it drops the thread's pending
 * ThreadLocalActions.
 */
final class ContextExitProbe extends ThreadLocalAction {
    private volatile boolean stillInside;

    private ContextExitProbe() {
        super(false, false);
    }

    /** Returns once the thread is outside the context. */
    static void await(Env env, Thread thread) {
        ContextExitProbe probe;
        do {
            probe = new ContextExitProbe();
            try {
                env.submitThreadLocal(new Thread[] {thread}, probe).get();
            } catch (InterruptedException | ExecutionException | IllegalStateException closed) {
                return;
            }
        } while (probe.stillInside);
    }

    @Override
    protected void perform(Access access) {
        stillInside = true;
    }
}
