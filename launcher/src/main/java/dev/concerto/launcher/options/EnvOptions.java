package dev.concerto.launcher.options;

import dev.concerto.launcher.files.EnvFile;
import dev.concerto.launcher.session.CommandSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --env} flag. A variable that the process already has wins over one from a file. */
public final class EnvOptions {
    @Option(names = "--env", paramLabel = "FILE", description = "Take variables that are not set from this file.")
    List<String> files = new ArrayList<>();

    public Map<String, String> environment(CommandSession session) {
        Map<String, String> environment = new HashMap<>();
        files.forEach(name -> environment.putAll(EnvFile.read(session, name)));
        environment.putAll(session.terminal().environment());
        return environment;
    }
}
