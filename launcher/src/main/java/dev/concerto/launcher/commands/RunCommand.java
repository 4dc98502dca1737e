package dev.concerto.launcher.commands;

import dev.concerto.journal.DurableRun;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ArpOptions;
import dev.concerto.launcher.options.DebugOptions;
import dev.concerto.launcher.options.EnvOptions;
import dev.concerto.launcher.options.InputArgument;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.options.RunFlags;
import dev.concerto.launcher.run.JournaledRun;
import dev.concerto.launcher.run.PolyglotContexts;
import dev.concerto.launcher.run.RunSpecFactory;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.options.OptionExposure.FlagGroup;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import java.util.Map;
import java.util.concurrent.Callable;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code concerto run}. */
@Command(name = "run", description = "Run a program.", sortOptions = false, sortSynopsis = false)
final class RunCommand implements Callable<Integer> {
    private final CommandSession session;
    private final RunFlags flags = new RunFlags();

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Mixin
    CommandSpec modes = flags.mixin(RunOption.QUIET, RunOption.DEBUG, RunOption.OFFLINE);

    @Option(names = "--live", description = "Fail, instead of using the offline model, when an API key is not set.")
    boolean live;

    @Mixin
    CommandSpec inputAndOutput = flags.mixin(RunOption.INPUT, RunOption.ENTRY, RunOption.JSON);

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Record the run in a new file, so that it can be resumed.")
    @Nullable
    String journal;

    @Mixin
    EnvOptions variables = new EnvOptions();

    @Mixin
    CommandSpec resources = flags.mixin(FlagGroup.SPENDING, FlagGroup.TOOLS, FlagGroup.STORES);

    @Mixin
    ArpOptions arp = new ArpOptions();

    @Mixin
    DebugOptions debugging = new DebugOptions();

    RunCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (flags.isOn(RunOption.JSON)) {
            session.reportAsJson();
        }
        RunOptionValues given = options();
        Map<String, String> toolOptions = debugging.engineOptions(session);
        ProgramFile file = program.read(session);
        RunOptionValues options = arp.addTo(given, file, session)
                .with(RunOption.PROJECT_FOLDER, file.projectFolder().toString());
        Map<String, String> environment = variables.environment(session);
        if (journal != null) {
            RunSpec spec = RunSpecFactory.of(session, file, options, environment);
            try (DurableRun run = DurableRun.begin(JournaledRun.setting(session, journal, environment), spec)) {
                return new JournaledRun(session, run, environment)
                        .run(spec, session.resolve(""), RunOptionValues.NONE, toolOptions);
            }
        }
        if (!toolOptions.isEmpty()) {
            file.refuseErrors(); // Report compile errors before waiting for a debugger.
        }
        return PolyglotContexts.withTools(session, toolOptions, engine -> run(file, options, environment, engine));
    }

    private int run(
            ProgramFile file, RunOptionValues options, Map<String, String> environment, @Nullable Engine engine) {
        try (Context context = PolyglotContexts.open(session, options, environment, engine)) {
            PolyglotContexts.showResult(session, options, context.eval(file.source()));
        } catch (PolyglotException e) {
            if (session.reportsJson() && e.isSyntaxError()) {
                file.refuseErrors(); // Throws the diagnostics, so that each gets its own JSON line.
            }
            boolean stoppedForLackOfReader = e.isCancelled() && session.out().failure() != null;
            if (!stoppedForLackOfReader) {
                session.report(e);
                return ExitCode.FAILURE;
            }
        }
        return ExitCode.SUCCESS;
    }

    private RunOptionValues options() {
        boolean offline = flags.isOn(RunOption.OFFLINE);
        if (offline && live) {
            throw new WrongUsage("--offline and --live exclude each other");
        }
        RunOptionValues options = flags.values()
                .with(RunOption.OFFLINE_FALLBACK, !offline && !live && journal == null)
                .with(RunOption.FAIL_ON_ERR, true)
                .with(RunOption.REQUIRE_ENTRY, true)
                .with(RunOption.INTERACTIVE, session.terminal().interactive());
        return options.has(RunOption.INPUT)
                ? options.with(RunOption.INPUT, InputArgument.json(session, options.text(RunOption.INPUT)))
                : options;
    }
}
