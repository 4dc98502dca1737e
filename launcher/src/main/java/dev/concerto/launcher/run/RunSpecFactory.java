package dev.concerto.launcher.run;

import dev.concerto.compiler.Compilation;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import dev.concerto.journal.KeyRedactor;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.text.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a program into what a journal holds of it. Even its first run is from that IR, so a resume meets nothing new. */
public final class RunSpecFactory {
    private static final String PROJECT_FOLDER = "concerto.ProjectFolder";

    private RunSpecFactory() {}

    /** Shows the program's warnings, and throws its errors. */
    public static RunSpec of(
            CommandSession session, ProgramFile file, Map<String, String> options, Map<String, String> environment) {
        Map<String, String> sources = new HashMap<>();
        IrModule module;
        if (file.isIr()) {
            module = IrReader.read(file.text(), file.name(), warning -> session.tell("warning: " + warning));
        } else {
            Compilation compiled = file.compile();
            boolean quiet = Boolean.parseBoolean(options.get("concerto.Quiet"));
            module = quiet && compiled.module() != null ? compiled.module() : session.accept(compiled);
            compiled.sources().values().forEach(source -> sources.put(source.name(), source.text()));
        }
        List<String> keyVariables = module.connections().stream()
                .map(connection -> Json.text(connection.config(), "api_key_env", ""))
                .filter(variable -> KeyRedactor.isSet(variable, environment))
                .distinct()
                .toList();
        Path directory = session.terminal().workingDirectory().normalize();
        return new RunSpec(
                directory.toString(),
                file.name(),
                Json.parse(IrWriter.write(module)),
                sources,
                movable(options, directory),
                keyVariables);
    }

    /** Recorded requests name the project's folder, and must still match when the whole of it has moved. */
    private static Map<String, String> movable(Map<String, String> options, Path directory) {
        Map<String, String> kept = new HashMap<>(options);
        kept.remove("concerto.Interactive");
        Path project = directory.resolve(options.getOrDefault(PROJECT_FOLDER, ""));
        if (project.startsWith(directory) || directory.startsWith(project)) {
            kept.put(PROJECT_FOLDER, directory.relativize(project).toString());
        }
        return kept;
    }
}
