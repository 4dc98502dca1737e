package dev.concerto.tests.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.concerto.tests.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the benchmark of model calls at its small size. It checks each contender's results and number of requests. */
@Tag("interop")
class CallBenchmarkTest {
    private static final String SCRIPT = "../benchmarks/calls/compare.js";

    @Test
    void everyContenderDoesEveryJobThatItCan(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("log");
        ProcessBuilder builder = new ProcessBuilder("node", SCRIPT, "--small", "--runs=1", Launcher.PATH.toString())
                .redirectError(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        String tables = new String(process.getInputStream().readAllBytes(), UTF_8);
        int status = process.waitFor();
        assertEquals(0, status, Files.readString(log));
        assertLinesMatch(
                Stream.of(
                        "| CPU seconds | Concerto | bare `fetch` | Vercel AI SDK 6 | BAML 0.226 | Concerto / best framework |",
                        "|---|---|---|---|---|---|",
                        "| 5 schema calls in a row | N | N | N | N | N |",
                        "| 20 schema calls at once | N | N | N | N | N |",
                        "| 2 streams of 500 chunks | N | N | N | N | N |",
                        "| 3 tool loops | N | N | N |  | N |",
                        "| 50 sleeps of 5 ms | N |  |  |  |  |",
                        ">> wall time and memory >>"),
                tables.replaceAll("\\| \\d+\\.\\d\\d(?= \\|)", "| N").lines());
    }
}
