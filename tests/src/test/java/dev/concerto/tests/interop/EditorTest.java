package dev.concerto.tests.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the suites under {@code npm/editor}, which use VS Code's own libraries as the other side. */
@Tag("interop")
class EditorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"server", "grammar", "extension"})
    void passes(String suite) throws Exception {
        Path log = folder.resolve("log");
        var builder = new ProcessBuilder(
                        "node",
                        "--test",
                        "--test-timeout=240000",
                        "--test-reporter=spec",
                        "npm/editor/" + suite + ".test.js")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("CONCERTO", Launcher.PATH.toString());
        int status = builder.start().waitFor();
        assertEquals(0, status, Files.readString(log));
    }
}
