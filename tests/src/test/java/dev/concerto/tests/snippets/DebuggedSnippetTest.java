package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import dev.concerto.tests.Launcher;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Steps through the snippets, looking at every variable and evaluating an expression. That must change nothing. */
@Tag(Launcher.JVM_ONLY)
class DebuggedSnippetTest {
    private static final int MAX_STEPS = 100;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private int steps;

    @TestFactory
    Stream<DynamicTest> givesWhatAPlainRunGives(@TempDir Path folder) throws IOException {
        return Snippet.all().stream()
                .filter(snippet -> snippet.command().equals(List.of("run", "--offline"))
                        && snippet.expected().error().isEmpty())
                .map(snippet ->
                        dynamicTest(snippet.name(), () -> check(snippet, snippet.program(folder, Dialect.CURRENT))));
    }

    private void check(Snippet snippet, Path program) throws IOException {
        steps = 0;
        faults.clear();
        try (Engine engine = Engine.newBuilder()
                        .logHandler(OutputStream.nullOutputStream())
                        .build();
                DebuggerSession session = Debugger.find(engine).startSession(this::look)) {
            session.suspendNextExecution();
            assertEquals(
                    snippet.expected(),
                    Outcome.ofEval(
                            engine,
                            Source.newBuilder("concerto", program.toFile()).build()),
                    snippet.name());
        }
        assertEquals(List.of(), faults, snippet.name());
        assertTrue(steps > 0, snippet.name());
    }

    private void look(SuspendedEvent event) {
        try {
            for (DebugScope scope = event.getTopStackFrame().getScope(); scope != null; scope = scope.getParent()) {
                for (DebugValue variable : scope.getDeclaredValues()) {
                    if (!variable.getName().matches("[^$#]+")) {
                        faults.add("a temporary: " + variable.getName());
                    }
                }
            }
            if (steps % 20 == 0 && event.getTopStackFrame().eval("6 * 7").asInt() != 42) {
                faults.add("a wrong value at " + event.getSourceSection());
            }
        } catch (DebugException e) {
            faults.add(e.getMessage());
        }
        if (++steps < MAX_STEPS) {
            event.prepareStepInto(1);
        }
    }
}
