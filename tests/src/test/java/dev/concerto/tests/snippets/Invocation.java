package dev.concerto.tests.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of the {@code concerto} command, in its program's folder. */
record Invocation(int status, String output, String errors) {
    static Invocation of(List<String> command, Path program) {
        return of(command, program, Map.of());
    }

    static Invocation of(List<String> command, Path program, Map<String, String> environment) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), out, err, program.getParent(), environment, false);
        List<String> arguments = new ArrayList<>(command);
        arguments.add(program.getFileName().toString());
        int status = Launcher.run(terminal, arguments.toArray(String[]::new));
        return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
