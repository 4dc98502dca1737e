package dev.concerto.tests.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.launcher.Main;
import dev.concerto.launcher.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/** What a run printed, and the first line of its error; that is empty for a run that succeeded. */
record Outcome(String output, String error) {
    Outcome {
        output = output.replaceAll("(\"duration_ms\": )\\d+", "$1_");
    }

    /** Runs {@code concerto run --offline} in this process, in the program's folder. */
    static Outcome ofCommand(Path program) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, program.getParent(), Map.of(), false);
        int status =
                Main.run(terminal, "run", "--offline", program.getFileName().toString());
        String errors = err.toString(UTF_8);
        assertEquals(errors.isEmpty() ? 0 : 1, status, errors);
        return new Outcome(out.toString(UTF_8), errors.lines().findFirst().orElse(""));
    }
}
