package dev.concerto.tests.orchestration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A project in a folder of its own. Its agent is a bash script. */
abstract class ScriptedProject {
    record Ended(int status, String out, String err) {}

    @TempDir
    Path folder;

    final Map<String, String> environment = new HashMap<>(Map.of("PATH", System.getenv("PATH")));
    String manifest = "[project]\nname = 'p'\nversion = '0.1.0'\nentry = 'main.conc'\n";

    Path project() {
        return folder.resolve("project");
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(project().resolve(name).getParent());
        Files.writeString(project().resolve(name), text);
    }

    /** The connector {@code script}. {@code settings} are further lines of its table. */
    void agent(String script, String... settings) throws IOException {
        write("agent.sh", script);
        manifest += "[agents.script]\ntransport = 'stdio'\ncommand = 'bash'\nargs = ['"
                + project().resolve("agent.sh") + "']\n" + String.join("\n", settings) + "\n";
    }

    void program(String source) throws IOException {
        write("Concerto.toml", manifest);
        write("main.conc", source);
    }

    /** Runs from the folder above the project, and gives the output of a run that must succeed. */
    String run(String source, String... options) throws IOException {
        program(source);
        Ended ended = concerto(Stream.concat(Stream.of("run", "project/main.conc"), Stream.of(options))
                .toArray(String[]::new));
        assertEquals(0, ended.status(), ended::toString);
        return ended.out();
    }

    Ended concerto(String... args) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status =
                Launcher.run(new Terminal(InputStream.nullInputStream(), out, err, folder, environment, false), args);
        return new Ended(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static void assertHas(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "no `" + fragment + "` in: " + text);
        }
    }

    /** Waits for the processes that a script has listed in a file. One that nobody has reaped has no command left. */
    static void assertEnded(Path pids) throws Exception {
        for (String pid : Files.readString(pids).strip().split("\\s+", -1)) {
            while (ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                Thread.sleep(20);
            }
        }
    }
}
