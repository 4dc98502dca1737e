package dev.concerto.launcher.run;

import dev.concerto.host.HostWrapper;
import dev.concerto.journal.DurableRun;
import dev.concerto.journal.HaltReason;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.report.ErrorReport;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import java.nio.file.Path;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Runs a program under a journal, for {@code run --journal}, {@code resume} and {@code replay}. */
public final class JournaledRun {
    private final CommandSession session;
    private final DurableRun journal;
    private final Map<String, String> environment;

    public JournaledRun(CommandSession session, DurableRun journal, Map<String, String> environment) {
        this.session = session;
        this.journal = journal;
        this.environment = environment;
        if (new RunOptionValues(journal.recipe().options()).isOn(RunOption.JSON)) {
            session.reportAsJson();
        }
        if (journal.tornRecord() > 0) {
            session.tell("warning: " + journal.name() + ": record " + journal.tornRecord()
                    + " is not whole, and is dropped");
        }
    }

    public static DurableRun.Setting setting(CommandSession session, String name, Map<String, String> environment) {
        if (name.isEmpty()) {
            throw new WrongUsage("the name of the journal is empty");
        }
        return new DurableRun.Setting(name, session.resolve(name), environment, session::isInterrupted);
    }

    /**
     * {@code program} is the spec in the journal's header or, for {@code replay --program}, that of another program.
     */
    public int run(RunSpec program, Path directory, RunOptionValues overrides, Map<String, String> tools) {
        session.out().stopBuffering();
        RunOptionValues options = new RunOptionValues(journal.options())
                .with(RunOption.INTERACTIVE, session.terminal().interactive())
                .with(RunOption.SOURCES, Json.write(Json.sorted(program.sources())))
                .with(overrides);
        var file = new ProgramFile(
                program.program(), directory.resolve(program.program()), Json.write(program.ir()), true);
        return PolyglotContexts.withTools(session, tools, engine -> {
            try (Context context = open(options, directory, engine)) {
                context.getPolyglotBindings().putMember(HostWrapper.BINDING, journal);
                return evaluate(context, file, options);
            } catch (PolyglotException | BadInput e) {
                return stopped(e);
            }
        });
    }

    private Context open(RunOptionValues options, Path directory, @Nullable Engine engine) {
        try {
            return PolyglotContexts.open(
                    session,
                    PolyglotContexts.builder(session, options, environment).currentWorkingDirectory(directory),
                    engine);
        } catch (IllegalArgumentException e) {
            throw new BadInput(journal.name() + ": record 1: its options cannot be used: " + e.getMessage());
        }
    }

    private int evaluate(Context context, ProgramFile file, RunOptionValues options) {
        Value result = context.eval(file.source());
        HaltReason halt = journal.halt();
        if (halt != null) {
            return HaltReporter.report(session, journal.name(), halt);
        }
        journal.returned(result.toString());
        PolyglotContexts.showResult(session, options, result);
        return ExitCode.SUCCESS;
    }

    private int stopped(RuntimeException failure) {
        HaltReason halt = session.isInterrupted() ? new HaltReason.Interrupted() : journal.halt();
        if (halt != null) {
            return HaltReporter.report(session, journal.name(), halt);
        }
        session.report(failure);
        if (!journal.discardIfEmpty()
                && failure instanceof PolyglotException raised
                && ErrorReport.isProgramsOwn(raised)) {
            journal.failed(ErrorReport.message(raised));
        }
        return ExitCode.FAILURE;
    }
}
