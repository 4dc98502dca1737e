package dev.concerto.connectors.http;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Runs the HTTP client's steps. What its own threads start stays on them, since no reader of a body blocks and waking
 * another thread costs more than the step. What a caller starts may look up a name, which would hold the carrier of its
 * virtual thread beyond any deadline, and so goes to a pool.
 */
final class ClientExecutor implements Executor {
    private final ExecutorService pool = Executors.newCachedThreadPool(
            Thread.ofPlatform().name("concerto-http").daemon().factory());

    @Override
    public void execute(Runnable step) {
        if (Thread.currentThread().isVirtual() && !pool.isShutdown()) {
            pool.execute(step);
        } else {
            step.run();
        }
    }

    /** Ends the pool's threads, which would otherwise idle for a minute after their context. */
    void stop() {
        pool.shutdownNow();
    }
}
