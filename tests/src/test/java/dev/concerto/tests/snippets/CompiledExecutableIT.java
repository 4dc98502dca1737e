package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What {@link CompiledSnippetTest} is to the JVM, for the native executable, whose compiler sees only the methods that
 * the build kept for it. Its name keeps it out of the run on the JVM.
 */
class CompiledExecutableIT {
    private static final String EAGER = Stream.of(
                    "engine.CompileImmediately=true",
                    "engine.BackgroundCompilation=false",
                    "engine.MultiTier=false",
                    "engine.TraceCompilation=true")
            .map(option -> " -Dpolyglot." + option)
            .collect(Collectors.joining());

    @TestFactory
    Stream<DynamicTest> givesWhatTheInterpreterGives(@TempDir Path folder) throws IOException {
        return Snippet.all().stream()
                .filter(Snippet::isAboutTheEngine)
                .map(snippet -> dynamicTest(snippet.name(), () -> check(snippet, folder)));
    }

    private static void check(Snippet snippet, Path folder) throws IOException {
        Invocation run = Invocation.of(
                snippet.command(), snippet.program(folder, Dialect.CURRENT), Map.of("CONCERTO_JAVA_OPTS", EAGER));
        String error = run.errors()
                .lines()
                .filter(line -> line.startsWith("error"))
                .findFirst()
                .orElse("");
        assertEquals(snippet.expected(), new Outcome(run.output(), error), snippet.name());
        assertFalse(run.errors().contains("opt failed"), run.errors());
        assertTrue(run.errors().contains("opt done") || run.output().isEmpty(), "nothing was compiled");
    }
}
