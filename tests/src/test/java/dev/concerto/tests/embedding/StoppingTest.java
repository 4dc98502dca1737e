package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program says when it has got to where it is to be stopped. The timeout only keeps a hang from lasting. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoppingTest {
    private static final String HELPERS = """
            fn wait() -> Int { std::time::sleep(3600000); 0 }
            fn spin() -> Int { emit("ready", 0); let mut n = 0; while n >= 0 { n = (n + 1) % 9; } n }
            fn soon() -> Int { std::time::sleep(1); 0 }
            fn last() -> Int { std::time::sleep(2); emit("ready", 0); 0 }
            """;

    private final CountDownLatch ready = new CountDownLatch(1);
    private final Set<Thread> taskThreads = ConcurrentHashMap.newKeySet();

    static Stream<String> spinning() {
        return Stream.of(
                "spin()",
                "await (wait(), wait(), spin())",
                "race (wait(), wait(), soon()); spin()",
                "parallel for n in 0..20 { emit(\"task\", n); await (wait(), if n == 19 { spin() } else { wait() }) }");
    }

    static Stream<String> programs() {
        return Stream.concat(
                spinning(),
                Stream.of(
                        "last(); wait()",
                        "await (wait(), last(), wait())",
                        "parallel for n in 0..20 { emit(\"task\", n); if n == 19 { last() } else { wait() } }",
                        "last(); await emit(\"never\", 0)"));
    }

    /** JavaScript is there because it makes the context refuse two threads at once. */
    private Context open(Context.Builder builder, ProxyExecutable whenReady) {
        Context context = builder.err(OutputStream.nullOutputStream()).build();
        context.initialize("js");
        var runtime = context.getBindings("concerto").getMember("runtime");
        runtime.invokeMember("on", "ready", whenReady);
        runtime.invokeMember("on", "task", (ProxyExecutable) _ -> taskThreads.add(Thread.currentThread()));
        runtime.invokeMember("on_emit", "never", (ProxyExecutable) _ -> new CompletableFuture<>());
        return context;
    }

    private Context open() {
        return open(Context.newBuilder(), _ -> {
            ready.countDown();
            return null;
        });
    }

    private static PolyglotException failureOf(Context context, String body) {
        return assertThrows(
                PolyglotException.class,
                () -> context.eval("concerto", HELPERS + "fn main() { let _ = { " + body + " }; }"));
    }

    private CompletableFuture<PolyglotException> start(Context context, String body) throws InterruptedException {
        CompletableFuture<PolyglotException> failure =
                CompletableFuture.supplyAsync(() -> failureOf(context, body), work -> new Thread(work).start());
        var _ = failure.whenComplete((_, _) -> ready.countDown());
        ready.await();
        return failure;
    }

    @AfterEach
    void noTaskIsLeft() throws InterruptedException {
        for (Thread thread : taskThreads) {
            assertTrue(thread.join(Duration.ofSeconds(30)));
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void closeCancels(String body) throws InterruptedException {
        Context context = open();
        CompletableFuture<PolyglotException> failure = start(context, body);
        context.close(true);
        assertTrue(failure.join().isCancelled(), failure.join()::toString);
    }

    /** The cancel meets the baton at another point of its way in each round. */
    @RepeatedTest(40)
    void closeCancelsBusyTasks() throws InterruptedException {
        closeCancels("last(); loop { let _ = parallel for n in 0..8 { race (soon(), wait(), wait()) }; }");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void interruptStopsAndLeavesTheContextUsable(String body) throws InterruptedException, TimeoutException {
        try (Context context = open()) {
            CompletableFuture<PolyglotException> failure = start(context, body);
            context.interrupt(Duration.ofSeconds(30));
            assertTrue(failure.join().isInterrupted(), failure.join()::toString);
            assertEquals(
                    "[1, 2]",
                    context.eval("concerto", "parallel for n in [1, 2] { std::time::sleep(1); n }")
                            .toString());
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aHandlerMayCancel(String body) {
        Context context = open();
        context.getBindings("concerto").getMember("runtime").invokeMember("on", "ready", (ProxyExecutable) _ -> {
            context.close(true);
            return null;
        });
        PolyglotException failure = failureOf(context, body);
        assertTrue(failure.isCancelled(), failure::toString);
    }

    @ParameterizedTest
    @MethodSource("spinning")
    void aStatementLimitCancels(String body) {
        ResourceLimits limits =
                ResourceLimits.newBuilder().statementLimit(10_000, null).build();
        PolyglotException failure = failureOf(open(Context.newBuilder().resourceLimits(limits), _ -> null), body);
        assertTrue(failure.isResourceExhausted(), failure::toString);
    }
}
