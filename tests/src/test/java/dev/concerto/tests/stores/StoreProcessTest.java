package dev.concerto.tests.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.Outcome;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A persistent hashmap in a process that is killed, or whose disk is full. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoreProcessTest extends StoreFixture {
    private static final String NOTES = store("String, Any");

    /** Prints each count once it is stored, and the log line flushes that. The padding forces many compactions. */
    private static final String WRITER = NOTES + """
            fn main() {
                let mut n = (store.get("a") ?? 0) as Int;
                loop {
                    n += 1;
                    store.set_many({ "a": n, KEY: "x".repeat(2000), "b": n });
                    println(n);
                    std::log::info(n);
                }
            }
            """;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void stopProcesses() {
        processes.forEach(Process::destroyForcibly);
    }

    private Process startWriter(String limits, String paddingKey) throws IOException {
        write("writer.conc", WRITER.replace("KEY", paddingKey));
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "-c", limits + "exec \"$0\" run writer.conc 2>err", Launcher.PATH.toString())
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        processes.add(builder.start());
        return processes.getLast();
    }

    private static long lastCount(BufferedReader out, long before) {
        return out.lines().mapToLong(Long::parseLong).reduce(before, Math::max);
    }

    private long storedCount() {
        Outcome outcome = runMain(NOTES, "assert_eq(store[\"a\"], store[\"b\"]); print(store[\"a\"]);");
        assertEquals(0, outcome.status(), outcome::toString);
        return Long.parseLong(outcome.out());
    }

    @Test
    void aKillLosesNoFinishedChangeAndFreesTheLock() throws Exception {
        long count = 0;
        for (int changes : new int[] {1, 130, 700}) {
            Process writer = startWriter("", "\"padding\"");
            BufferedReader out = writer.inputReader(UTF_8);
            for (int i = 0; i < changes; i++) {
                assertEquals(Long.toString(++count), out.readLine());
            }
            // Unlike the process's own method, this leaves its output to be read.
            writer.toHandle().destroyForcibly();
            assertEquals(128 + 9, writer.waitFor());
            long printed = lastCount(out, count);
            count = storedCount();
            assertTrue(count == printed || count == printed + 1, count + " stored, " + printed + " printed");
        }
    }

    @Test
    void aSecondProcessIsRefused() throws Exception {
        assertEquals("1", startWriter("", "\"padding\"").inputReader(UTF_8).readLine());
        runMain(NOTES, SHOW).assertFails(1, "hashmap `store`: cannot open store.json: another process is using it");
    }

    /** A limit on the size of files cuts a write short as a full disk does. */
    @Test
    void aFullDiskStopsTheRunAndLosesNothing() throws Exception {
        Process writer = startWriter("trap '' XFSZ; ulimit -f 2000; ", "\"padding ${n}\"");
        long printed = lastCount(writer.inputReader(UTF_8), 0);
        new Outcome(writer.waitFor(), "", Files.readString(folder.resolve("err")))
                .assertFails(1, "hashmap `store`: cannot write store.json: File too large", "writer.conc:6:");
        assertTrue(stored().endsWith("]\n"));
        assertEquals(printed, storedCount());
        assertEquals(
                Outcome.printing(printed + 3 + "\n"), runMain(NOTES, "store.set(\"c\", 1); println(store.len());"));
    }
}
