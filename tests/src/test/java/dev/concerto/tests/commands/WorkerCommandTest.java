package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code concerto worker} up to where it would serve. The tests in {@code worker} cover serving. */
@Timeout(120)
class WorkerCommandTest extends CommandFixture {
    @Test
    void itIsInTheHelpAndInCompletion() {
        assertTrue(concerto("--help").out().contains("  worker "));
        assertTrue(concerto("worker", "--help").out().contains("--identity-key"));
        assertTrue(concerto("completion", "fish").out().contains("subcommand_from worker' -l listen"));
    }

    /** This JVM lacks the worker's jars, as the native executable does. */
    @Test
    void withoutItsJarsItSaysWhereToGetThem() {
        write("main.conc", "fn main() {}");
        concerto("worker", "main.conc").assertFails(1, "the worker needs the JVM package");
    }

    @Test
    void itsJarsAreApartFromTheOthers() throws IOException {
        assertTrue(jars("worker").containsAll(List.of("concerto-worker.jar", "sdk-core.jar", "vertx-core.jar")));
        for (String jar : jars("concerto")) {
            assertFalse(jar.matches("(concerto-worker|sdk-|vertx|netty|log4j|kotlin|tink).*"), jar);
        }
    }

    private static List<String> jars(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("concerto.home"), "lib", folder))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --listen=here | --listen takes PORT or HOST:PORT
            --listen=70000 | --listen takes PORT or HOST:PORT
            --suspend-after=0 | --suspend-after takes whole seconds
            --max-tokens=many | --max-tokens takes a whole number
            """)
    void wrongUsageIsExplained(String option, String message) {
        concerto("worker", option).assertFails(2, message);
    }

    @Tag(Launcher.JVM_ONLY)
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fn main() { 1 + true; } | --offline | main.conc:1:
            fn other() {} | --offline | main.conc has no `main` and no pipeline to serve
            fn main() {} | --prefix=restate | Restate takes no workflow named `restate.main`
            fn main() {} | --identity-key=secret | --identity-key takes the public key
            """)
    void whatCannotBeServedIsRefusedAtTheStart(String source, String option, String message) throws Exception {
        write("main.conc", source);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<String, String> variables =
                Map.of("PATH", System.getenv("PATH"), "JAVA_HOME", System.getProperty("java.home"));
        int status = Launcher.runProcess(
                new Terminal(InputStream.nullInputStream(), out, err, folder, variables, false),
                "worker",
                "main.conc",
                "--listen=0",
                option);
        new Outcome(status, "", err.toString(UTF_8)).assertFails(1, message);
        assertEquals("", out.toString(UTF_8));
    }
}
