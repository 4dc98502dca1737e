package dev.concerto.launcher;

import dev.concerto.launcher.session.Terminal;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The training run for the JVM's AOT cache: it runs, in an empty folder, the commands that start no engine. */
public final class AotCacheTraining {
    private static final List<String> COMMANDS = List.of(
            "init .",
            "check",
            "check --json",
            "fmt --check",
            "compile",
            "disasm src/main.conc-ir",
            "check .gitignore",
            "check --mistake",
            "help run",
            "completion bash");

    private AotCacheTraining() {}

    public static void main(String[] args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Path.of(""), Map.of(), false);
        for (String command : COMMANDS) {
            Main.run(terminal, command.split(" ", -1));
        }
        Main.main(new String[] {"--help"});
    }
}
