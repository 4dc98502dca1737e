package dev.concerto.launcher.commands;

import dev.concerto.journal.DurableRun;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ArpOptions;
import dev.concerto.launcher.options.DebugOptions;
import dev.concerto.launcher.options.EnvOptions;
import dev.concerto.launcher.options.InputArgument;
import dev.concerto.launcher.options.LimitOptions;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.options.StoreOptions;
import dev.concerto.launcher.options.ToolOptions;
import dev.concerto.launcher.run.JournaledRun;
import dev.concerto.launcher.run.PolyglotContexts;
import dev.concerto.launcher.run.RunSpecFactory;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code concerto run}. */
@Command(name = "run", description = "Run a program.", sortOptions = false, sortSynopsis = false)
final class RunCommand implements Callable<Integer> {
    private final CommandSession session;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(names = "--quiet", description = "Do not print emits and the compiler's warnings.")
    boolean quiet;

    @Option(names = "--debug", description = "Trace model calls and other waits, and show debug logs.")
    boolean debug;

    @Option(names = "--offline", description = "Answer every model call with the offline model.")
    boolean offline;

    @Option(names = "--live", description = "Fail, instead of using the offline model, when an API key is not set.")
    boolean live;

    @Option(
            names = "--input",
            paramLabel = "JSON|@FILE|-",
            description = "The entry point's argument: JSON text, a file that holds it, or - for standard input.")
    @Nullable
    String input;

    @Option(names = "--entry", paramLabel = "NAME", description = "Run this function or pipeline instead of main.")
    @Nullable
    String entry;

    @Option(names = "--json", description = "Write JSON lines, and read answers to awaited emits from standard input.")
    boolean json;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Record the run in a new file, so that it can be resumed.")
    @Nullable
    String journal;

    @Mixin
    EnvOptions variables = new EnvOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    ToolOptions tools = new ToolOptions();

    @Mixin
    StoreOptions stores = new StoreOptions();

    @Mixin
    ArpOptions arp = new ArpOptions();

    @Mixin
    DebugOptions debugging = new DebugOptions();

    RunCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (json) {
            session.reportAsJson();
        }
        Map<String, String> options = options();
        Map<String, String> toolOptions = debugging.engineOptions(session);
        ProgramFile file = program.read(session);
        tools.addTo(options, file);
        arp.addTo(options, file, session);
        stores.addTo(options);
        Map<String, String> environment = variables.environment(session);
        if (journal != null) {
            RunSpec recipe = RunSpecFactory.of(session, file, options, environment);
            try (DurableRun run = DurableRun.begin(JournaledRun.setting(session, journal, environment), recipe)) {
                return new JournaledRun(session, run, environment)
                        .run(recipe, session.resolve(""), Map.of(), toolOptions);
            }
        }
        if (!toolOptions.isEmpty()) {
            file.refuseErrors(); // Nobody should have to attach a debugger to hear of a syntax error.
        }
        return PolyglotContexts.withTools(session, toolOptions, engine -> run(file, options, environment, engine));
    }

    private int run(
            ProgramFile file, Map<String, String> options, Map<String, String> environment, @Nullable Engine engine) {
        try (Context context = PolyglotContexts.open(session, options, environment, engine)) {
            PolyglotContexts.showResult(session, options, context.eval(file.source()));
        } catch (PolyglotException e) {
            if (json && e.isSyntaxError()) {
                file.refuseErrors(); // Gives the errors one by one, and not as a text.
            }
            boolean stoppedForLackOfReader = e.isCancelled() && session.out().failure() != null;
            if (!stoppedForLackOfReader) {
                session.report(e);
                return ExitCode.FAILURE;
            }
        }
        return ExitCode.SUCCESS;
    }

    private Map<String, String> options() {
        if (offline && live) {
            throw new WrongUsage("--offline and --live exclude each other");
        }
        Map<String, String> options = new HashMap<>();
        options.put("concerto.Offline", Boolean.toString(offline));
        options.put("concerto.OfflineFallback", Boolean.toString(!offline && !live && journal == null));
        options.put("concerto.Quiet", Boolean.toString(quiet));
        options.put("concerto.Debug", Boolean.toString(debug));
        options.put("concerto.FailOnErr", "true");
        options.put("concerto.RequireEntry", "true");
        options.put("concerto.Json", Boolean.toString(json));
        options.put("concerto.Interactive", Boolean.toString(session.terminal().interactive()));
        limits.addTo(options);
        if (entry != null) {
            if (entry.isBlank()) {
                throw new WrongUsage("--entry needs the name of a function or pipeline");
            }
            options.put("concerto.Entry", entry);
        }
        if (input != null) {
            options.put("concerto.Input", InputArgument.json(session, input));
        }
        return options;
    }
}
