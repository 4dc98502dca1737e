package dev.concerto.launcher.commands;

import dev.concerto.compiler.Compilation;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.report.CompileErrors;
import dev.concerto.launcher.report.DiagnosticJson;
import dev.concerto.launcher.report.MessageWording;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.text.BadInput;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code concerto check}. It starts no engine, so that an editor can call it at every save. */
@Command(name = "check", description = "Find a program's errors and warnings without running it.")
final class CheckCommand implements Callable<Integer> {
    private final CommandSession session;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(names = "--json", description = "Print the diagnostics as JSON on standard output.")
    boolean json;

    CheckCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        return json ? checkForTools() : checkForPeople();
    }

    private int checkForPeople() {
        ProgramFile file = program.read(session);
        Compilation compiled = file.compile();
        session.accept(compiled);
        int warnings = compiled.diagnostics().size();
        session.print(file.name() + ": no errors"
                + (warnings == 0 ? "" : ", " + MessageWording.count(warnings, "warning")) + "\n");
        return ExitCode.SUCCESS;
    }

    private int checkForTools() {
        DiagnosticJson report = new DiagnosticJson();
        try {
            program.read(session).compile().diagnostics().forEach(report::add);
        } catch (CompileErrors e) {
            e.diagnostics().forEach(report::add);
        } catch (BadInput e) {
            report.addUnplacedError(e.getMessage());
        }
        session.print(report.text());
        return report.isOk() ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }
}
