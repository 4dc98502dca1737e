package dev.concerto.tests.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.concerto.tests.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the snippets with every function compiled before it is called. A failed compilation is an error. */
@Tag(Launcher.JVM_ONLY)
class CompiledSnippetTest {
    /** Code that has never run compiles to a jump back into the interpreter, so only the second round is a test of it. */
    private static final int ROUNDS = 2;

    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @TestFactory
    Stream<DynamicTest> givesWhatTheInterpreterGives(@TempDir Path folder) throws IOException {
        return Snippet.all().stream()
                .filter(Snippet::isAboutTheEngine)
                .map(snippet ->
                        dynamicTest(snippet.name(), () -> check(snippet, snippet.program(folder, Dialect.CURRENT))));
    }

    private void check(Snippet snippet, Path program) throws IOException {
        Source source = Source.newBuilder("concerto", program.toFile()).build();
        log.reset();
        try (Engine engine = compilingEngine()) {
            for (int round = 1; round <= ROUNDS; round++) {
                assertEquals(snippet.expected(), Outcome.ofEval(engine, source), snippet.name() + ", round " + round);
            }
        }
        String trace = log.toString(UTF_8);
        assertFalse(trace.contains("opt failed"), trace);
        assertTrue(trace.contains("opt done") || snippet.expected().output().isEmpty(), "nothing was compiled");
    }

    /** Without the JIT these options do not exist, and the engine is refused. */
    private Engine compilingEngine() {
        return Engine.newBuilder()
                .allowExperimentalOptions(true)
                .option("engine.CompileImmediately", "true")
                .option("engine.BackgroundCompilation", "false")
                .option("engine.MultiTier", "false")
                .option("engine.CompilationFailureAction", "Throw")
                .option("engine.TraceCompilation", "true")
                .option("engine.WarnVirtualThreadSupport", "false")
                .logHandler(log)
                .build();
    }
}
