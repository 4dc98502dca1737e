package dev.concerto.tests.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each benchmark for its result, and reads what the compiler did with it. Nothing is timed. */
@Tag("interop")
class BenchmarkTest {
    private static final Path PROGRAMS = Path.of("../benchmarks/programs").toAbsolutePath();

    /** A function is compiled again for each branch that was new to it, which happens a few times and then ends. */
    private static final int MAX_COMPILATIONS = 12;

    private static final Pattern COMPILED = Pattern.compile("opt done .*?id=(\\d+) ");

    static List<String> programs() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".conc") && !name.startsWith("harness"))
                    .map(name -> name.replace(".conc", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void compilesWithoutABailoutOrADeoptimizationLoop(String program) throws Exception {
        String options = Stream.of(
                        "AllowExperimentalOptions=true",
                        "BackgroundCompilation=false",
                        "TraceCompilation=true",
                        "CompilationFailureAction=Throw")
                .map(option -> "-Dpolyglot.engine." + option)
                .collect(joining(" "));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Map<String, String> environment = Map.of(
                "CONCERTO_JAVA_OPTS",
                options,
                "PATH",
                System.getenv("PATH"),
                "JAVA_HOME",
                System.getProperty("java.home"));
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), log, PROGRAMS, environment, false);
        int status =
                Launcher.runProcess(terminal, "run", "--offline", "--quiet", program + ".conc", "--input", "[2, 20]");
        String trace = log.toString(UTF_8);
        assertEquals(0, status, trace);
        assertFalse(trace.contains("opt failed"), trace);
        Map<String, Long> compilations = COMPILED.matcher(trace)
                .results()
                .collect(Collectors.groupingBy(found -> found.group(1), Collectors.counting()));
        assertFalse(compilations.isEmpty(), trace);
        assertTrue(Collections.max(compilations.values()) <= MAX_COMPILATIONS, trace);
    }

    @Tag(Launcher.JVM_ONLY)
    @ParameterizedTest
    @MethodSource("programs")
    void theOtherLanguagesGetTheSameResult(String program, @TempDir Path folder) throws Exception {
        String call = Pattern.compile("measure\\((run, \\d+, \\d+)")
                .matcher(Files.readString(PROGRAMS.resolve(program + ".conc")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        succeeds(program + ".js", call, "node", program + ".js", "1", "1");
        succeeds(program + ".py", call, "python3", "-B", program + ".py", "1", "1");
        if (Files.exists(PROGRAMS.resolve(program + ".c"))) {
            String binary = folder.resolve(program).toString();
            succeeds(program + ".c", call, "gcc", "-O2", "-o", binary, program + ".c");
            succeeds(program + ".c", call, binary, "1", "1");
        }
    }

    /** Each file checks its own result, so it only remains to see that they expect the same. */
    private static void succeeds(String file, String call, String... command) throws Exception {
        assertTrue(Files.readString(PROGRAMS.resolve(file)).matches("(?s).*measure\\(" + call + "\\b.*"), file);
        Process process = new ProcessBuilder(command)
                .directory(PROGRAMS.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
    }
}
