package dev.concerto.launcher.lsp;

import dev.concerto.compiler.Compiler;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The only thread that accesses the workspace, so a request sees exactly the edits that came before it. */
final class WorkspaceThread {
    private final Consumer<Throwable> report;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Thread.ofPlatform()
            .name("concerto-lsp")
            .daemon()
            .stackSize(Compiler.STACK_BYTES)
            .factory());

    WorkspaceThread(Consumer<Throwable> report) {
        this.report = report;
    }

    /** A request that is cancelled while it is queued is skipped. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, thread);
    }

    void run(Runnable work) {
        thread.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | VirtualMachineError e) {
                report.accept(e);
            }
        });
    }

    /** Waits for all the work that is queued. */
    void finish() {
        CompletableFuture.runAsync(() -> {}, thread).join();
    }
}
