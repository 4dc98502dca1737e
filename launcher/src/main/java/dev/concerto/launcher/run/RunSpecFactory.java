package dev.concerto.launcher.run;

import dev.concerto.compiler.Compilation;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import dev.concerto.journal.KeyRedactor;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Compiles a program into the {@link RunSpec} that a journal stores. The first run also executes that IR, not the
 * source, so a resume runs exactly the same code.
 */
public final class RunSpecFactory {

    private RunSpecFactory() {}

    /** Shows the program's warnings, and throws its errors. */
    public static RunSpec of(
            CommandSession session, ProgramFile file, RunOptionValues options, Map<String, String> environment) {
        Map<String, String> sources = new HashMap<>();
        IrModule module;
        if (file.isIr()) {
            module = IrReader.read(file.text(), file.name(), warning -> session.tell("warning: " + warning));
        } else {
            Compilation compiled = file.compile();
            boolean quiet = options.isOn(RunOption.QUIET);
            module = quiet && compiled.module() != null ? compiled.module() : session.accept(compiled);
            compiled.sources().values().forEach(source -> sources.put(source.name(), source.text()));
        }
        List<String> keyVariables = module.connections().stream()
                .map(connection -> Json.text(connection.config(), "api_key_env", ""))
                .filter(variable -> KeyRedactor.isSet(variable, environment))
                .distinct()
                .toList();
        Path directory = session.terminal().workingDirectory().normalize();
        RunOptionValues stored = options.only(option -> option.inJournal() == RunOption.InJournal.STORED);
        return new RunSpec(
                directory.toString(),
                file.name(),
                Json.parse(IrWriter.write(module)),
                sources,
                withRelativeProjectFolder(stored, directory).byKey(),
                keyVariables);
    }

    /** Recorded requests contain the project folder. A relative path still matches after the project is moved. */
    private static RunOptionValues withRelativeProjectFolder(RunOptionValues options, Path directory) {
        Path project = directory.resolve(options.text(RunOption.PROJECT_FOLDER));
        return project.startsWith(directory) || directory.startsWith(project)
                ? options.with(
                        RunOption.PROJECT_FOLDER, directory.relativize(project).toString())
                : options;
    }
}
