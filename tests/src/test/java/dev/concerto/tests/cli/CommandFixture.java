package dev.concerto.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in a folder and an environment of their own. */
abstract class CommandFixture {
    static final String PROGRAM = "program.conc-ir";

    @TempDir
    Path folder;

    final Map<String, String> environment = new HashMap<>();
    byte[] standardInput = {};
    boolean interactive;

    void write(String name, String text) {
        write(name, text.getBytes(UTF_8));
    }

    void write(String name, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome run(String ir, String... options) {
        write(PROGRAM, ir);
        return concerto(
                Stream.concat(Stream.of("run", PROGRAM), Stream.of(options)).toArray(String[]::new));
    }

    Outcome concerto(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = concerto(out, err, args);
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    int concerto(OutputStream out, OutputStream err, String... args) {
        return Launcher.run(
                new Terminal(new ByteArrayInputStream(standardInput), out, err, folder, environment, interactive),
                args);
    }
}
