package dev.concerto.tests.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Journaled runs in real processes, which are killed, interrupted or out of disk. */
class JournalProcessTest extends JournalFixture {
    private static final String STEPS = GUIDE + """
            fn main() {
                for n in 0..6 {
                    let reply = Guide.execute("step ${n}")?.text;
                    std::fs::append_file("log.txt", "${n}")?;
                    println(reply);
                }
            }
            """;

    private final List<Process> processes = new ArrayList<>();
    private final Semaphore stalled = new Semaphore(0);
    private final Semaphore released = new Semaphore(0);

    @AfterEach
    void stopProcesses() {
        processes.forEach(Process::destroyForcibly);
        released.release(processes.size());
    }

    /** {@code limits} are commands of the shell that starts it. */
    private Process start(String limits, String arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "-c", limits + "exec \"$0\" " + arguments + " >>out 2>err", Launcher.PATH.toString())
                .directory(folder.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        processes.add(builder.start());
        return processes.getLast();
    }

    private void stallOnceAt(String... prompts) {
        Set<String> left = ConcurrentHashMap.newKeySet();
        left.addAll(List.of(prompts));
        server.answersBy(message -> {
            if (left.remove(message.path("content").stringValue())) {
                stalled.release();
                released.acquireUninterruptibly();
            }
            return saying(message.path("content").stringValue());
        });
    }

    private void killWhenStalled(Process process) throws InterruptedException {
        while (!stalled.tryAcquire(20, TimeUnit.MILLISECONDS)) {
            assertTrue(process.isAlive(), () -> read("err"));
        }
        assertRefused(resuming(), "cannot use run.journal: another process is running it");
        assertTrue(concerto("trace", JOURNAL).out().contains("Guide (small), unfinished"));
        assertEquals(128 + 9, process.destroyForcibly().waitFor());
    }

    @Test
    void aKilledRunRepeatsOnlyTheCallThatWasUnderWay() throws Exception {
        write("main.conc", STEPS);
        stallOnceAt("step 2", "step 4");
        killWhenStalled(start("", "run --journal run.journal"));
        killWhenStalled(start("", "resume run.journal"));
        assertEquals(0, start("", "resume run.journal").waitFor(), () -> read("err"));

        assertEquals("step 0\nstep 1\nstep 2\nstep 3\nstep 4\nstep 5\n", read("out"));
        assertEquals("012345", read("log.txt"));
        assertEquals("step 0,step 1,step 2,step 2,step 3,step 4,step 4,step 5", String.join(",", prompts()));
    }

    @Test
    void aCommandThatASignalEndsIsInDoubtAndNoFailure() throws Exception {
        write("main.conc", """
                use std::tools::ShellTool;
                fn main() { println(ShellTool.exec("test -e began || { echo >began; sleep 600; }; printf done")); }
                """);
        Process run = start("", "run --enable-tool ShellTool --journal run.journal");
        while (read("began").isEmpty()) {
            assertFalse(run.waitFor(20, TimeUnit.MILLISECONDS), () -> read("err"));
        }
        run.destroy();
        run.waitFor();

        environment.put("PATH", System.getenv("PATH"));
        assertRefused(resuming(), "the command \"test -e began");
        assertEquals(Outcome.printing("Ok(done)\n"), resume("--in-doubt", "retry"));
    }

    /** A limit on the size of files cuts a write short as a full disk does. */
    @Test
    void aFullDiskStopsTheRunAndItCanBeResumed() throws Exception {
        write("main.conc", "fn main() { for n in 0..20000 { println(n); } }");
        int status = start("trap '' XFSZ; ulimit -f 2000; ", "run --journal run.journal")
                .waitFor();
        new Outcome(status, "", read("err"))
                .assertFails(1, "cannot write to run.journal: File too large", "`concerto resume run.journal`");
        assertTrue(read("out").startsWith("0\n1\n"));

        Outcome rest = resume();
        assertEquals(0, rest.status(), rest::err);
        assertEquals(
                IntStream.range(0, 20_000).mapToObj(n -> n + "\n").collect(Collectors.joining()),
                read("out") + rest.out());
    }
}
