package dev.concerto.launcher.commands;

import dev.concerto.journal.DurableRun;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.options.DebugOptions;
import dev.concerto.launcher.options.EnvOptions;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.run.JournaledRun;
import dev.concerto.launcher.run.RunSpecFactory;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.options.RunOptionValues;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code concerto replay}. */
@Command(
        name = "replay",
        description = "Rerun a journaled run from its records, with no network and no side effects.",
        sortOptions = false,
        sortSynopsis = false)
final class ReplayCommand implements Callable<Integer> {
    private final CommandSession session;

    @Parameters(paramLabel = "FILE", description = "The journal of `run --journal`.")
    String file = "";

    @Option(
            names = "--program",
            paramLabel = "FILE",
            description = "Run this program instead, and show its first request that differs.")
    @Nullable
    String changed;

    @Mixin
    EnvOptions variables = new EnvOptions();

    @Mixin
    DebugOptions debugging = new DebugOptions();

    ReplayCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Map<String, String> tools = debugging.engineOptions(session);
        Map<String, String> environment = variables.environment(session);
        try (DurableRun journal = DurableRun.replay(JournaledRun.setting(session, file, environment))) {
            JournaledRun run = new JournaledRun(session, journal, environment);
            RunSpec spec = journal.recipe();
            if (changed != null) {
                ProgramArgument program = new ProgramArgument();
                program.given = changed;
                spec = RunSpecFactory.of(
                        session, program.read(session), new RunOptionValues(spec.options()), environment);
            }
            return run.run(spec, session.resolve(spec.directory()), RunOptionValues.NONE, tools);
        }
    }
}
