package dev.concerto.worker;

import dev.concerto.host.Host;
import dev.concerto.host.Reply;
import dev.concerto.host.RunHalted;
import dev.concerto.host.requests.AnswerRequest;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.Request;
import dev.restate.common.Slice;
import dev.restate.sdk.endpoint.definition.AsyncResult;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Runs Restate's steps on the live host. The SDK asks for a step on its own thread, and the live host is not thread-
 * safe, so the work is queued for the thread that is waiting for Restate.
 */
final class RestateSteps {
    /** It calls {@code record}, at once or later, with what Restate is to keep. */
    @FunctionalInterface
    interface Work {
        void begin(Consumer<Slice> record);
    }

    private final RestateInvocation invocation;
    private final Host live;
    private final Queue<Runnable> due = new ConcurrentLinkedQueue<>();
    private final Map<EffectId, Consumer<Reply>> running = new HashMap<>();

    /** Started as an effect of the live host and completed by Restate's events, so that one wait wakes for either. */
    private volatile CompletableFuture<Boolean> bell = CompletableFuture.completedFuture(true);

    private long bells;

    RestateSteps(RestateInvocation invocation, Host live) {
        this.invocation = invocation;
        this.live = live;
        var _ = invocation.closed().thenRun(this::ring);
    }

    /** The work begins when the step is first awaited, and not at all if Restate has its result. */
    AsyncResult<Slice> submit(String name, Work work) {
        return invocation.await(invocation.restate().submitRun(name, step -> {
            due.add(() -> work.begin(step::proposeSuccess));
            ring();
        }));
    }

    void startLive(EffectId id, Request.Awaited request, Consumer<Reply> onReply) {
        running.put(id, onReply);
        live.start(id, request);
    }

    void cancelLive(EffectId id) {
        if (running.remove(id) != null) {
            live.cancel(id);
        }
    }

    <T> T await(AsyncResult<T> result) {
        CompletableFuture<T> future = result.poll();
        var _ = future.whenComplete((_, _) -> ring());
        while (true) {
            if (bell.isDone()) {
                bell = new CompletableFuture<>();
                live.start(new EffectId("worker", bells++), new AnswerRequest.Embedder(bell));
            }
            if (future.isDone() || invocation.closed().isDone()) {
                return invocation.await(future);
            }
            for (Runnable work = due.poll(); work != null; work = due.poll()) {
                work.run();
            }
            deliverNext();
        }
    }

    private void ring() {
        bell.complete(true);
    }

    private void deliverNext() {
        Host.Completion completion;
        try {
            completion = live.next();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunHalted();
        }
        if (completion.reply() instanceof Reply.Failed && isShuttingDown()) {
            throw new RunHalted();
        }
        Consumer<Reply> onReply = running.remove(completion.id());
        if (onReply != null) {
            onReply.accept(completion.reply());
        }
    }

    /** A worker that is told to stop ends its child processes, which must not be recorded as their failure. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
