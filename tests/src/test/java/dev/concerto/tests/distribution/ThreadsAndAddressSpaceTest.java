package dev.concerto.tests.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a run takes of the system's threads and address space. */
@Timeout(180)
@EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux enforces ulimit -v and has /proc")
class ThreadsAndAddressSpaceTest extends CommandFixture {
    private static final int GIB_IN_KIB = 1 << 20;

    private static final String RECURSION = """
            fn depth(n: Int) -> Int {
                if n == 0 { std::time::sleep(1); 0 } else { 1 + depth(n - 1) }
            }
            """;

    private Outcome runWithin(int gibibytes, String source) throws IOException, InterruptedException {
        write("main.conc", source);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        String script = "ulimit -v " + gibibytes * GIB_IN_KIB + " && exec \"$0\" run main.conc";
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script, Launcher.PATH.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void helloRunsInTwoGibibytes() throws Exception {
        assertEquals(Outcome.printing("hello\n"), runWithin(2, "fn main() { println(\"hello\"); }"));
    }

    @Test
    void aThousandTasksRunInSixteenGibibytesAndOneOfThemMayGoDeep() throws Exception {
        assertEquals(Outcome.printing("19999\n"), runWithin(16, RECURSION + """
                fn main() {
                    let depths = parallel for n in 0..1000 { std::time::sleep(200); depth(if n == 700 { 19000 } else { 1 }) };
                    println(depths.sum());
                }"""));
    }

    @Test
    void aTaskOnASmallStackHasTheSameLimitOfDepthAndCanBeCancelledDeepDown() throws Exception {
        Outcome outcome = runWithin(16, RECURSION + """
                fn stuck(n: Int) -> Int { if n == 0 { std::time::sleep(600000); 0 } else { 1 + stuck(n - 1) } }
                fn main() {
                    parallel for n in 0..5 { if n < 3 { stuck(n * 1000) } else { depth(if n == 4 { 20001 } else { 1 }) } };
                }""");
        outcome.assertFails(1, "calls nest deeper than 20000");
    }

    @Test
    void tooManyTasksForTheLimitEndWithTheirResultOrAClearError() throws Exception {
        Outcome outcome =
                runWithin(2, "fn main() { println((parallel for n in 0..1000 { std::time::sleep(500); n }).len()); }");
        // On a JVM the tasks' threads are virtual, and fit.
        if (!outcome.equals(Outcome.printing("1000\n"))) {
            outcome.assertFails(1, "the system has refused another thread");
        }
    }

    @Test
    void withoutALimitEveryTaskHasRoomForDeepValues() {
        write("main.conc", """
                enum List { End, Link(Int, List) }
                fn build() -> List { let mut list = List::End; for n in 0..100000 { list = List::Link(n, list); } list }
                fn main() { println(parallel for _ in 0..4 { std::time::sleep(5); build() == build() }); }""");
        assertEquals(Outcome.printing("[true, true, true, true]\n"), concerto("run", "main.conc"));
    }

    @Test
    void aThreadThatCannotBeHadIsAClearError() throws Exception {
        runWithin(3, RECURSION + """
                fn stuck(n: Int) -> Int { if n == 0 { std::time::sleep(600000); 0 } else { 1 + stuck(n - 1) } }
                fn main() { parallel for _ in 0..100 { stuck(1000) }; }""").assertFails(1, "the system has refused another thread", "ulimit -v");
    }

    @Test
    void callsThatWaitForTheirRepliesTakeNoThreads() throws Exception {
        int calls = 200;
        CountDownLatch arrived = new CountDownLatch(calls);
        CompletableFuture<Long> threads = new CompletableFuture<>();
        try (ChatServer server = new ChatServer()) {
            server.answersBy(_ -> {
                arrived.countDown();
                var _ = threads.join();
                return "{content:'ok'}";
            });
            write("main.conc", """
                    connect openai { base_url: "%s" }
                    model Guide { provider: openai, base: "small" }
                    fn main() { parallel for _ in 0..%d { Guide.execute("hello")? }; }
                    """.formatted(server.url(), calls));
            ProcessBuilder builder =
                    new ProcessBuilder(Launcher.PATH.toString(), "run", "main.conc", "--live", "--quiet");
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            Process process = builder.directory(folder.toFile()).start();
            try {
                arrived.await();
                threads.complete(threadsOtherThanTasks(process));
                assertEquals(0, process.waitFor());
            } finally {
                threads.complete(0L);
                process.destroyForcibly();
            }
        }
        assertTrue(threads.get() < calls / 2, threads.get() + " threads");
    }

    private static long threadsOtherThanTasks(Process process) throws IOException {
        long count = 0;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/" + process.pid() + "/task"))) {
            for (Path thread : threads) {
                count += isTask(thread) ? 0 : 1;
            }
        }
        return count;
    }

    private static boolean isTask(Path thread) {
        try {
            return Files.readString(thread.resolve("comm")).startsWith("concerto-task");
        } catch (IOException ended) {
            return false;
        }
    }
}
