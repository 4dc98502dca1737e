package dev.concerto.launcher.run;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.Terminal;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Creates the polyglot engines and contexts in which commands run programs. */
public final class PolyglotContexts {

    private static final Map<String, String> ENGINE_OPTIONS =
            Map.of("engine.WarnVirtualThreadSupport", "false", "engine.WarnInterpreterOnly", "false");

    private PolyglotContexts() {}

    /** Opens a context that is cancelled when standard output can no longer be written. */
    public static Context open(
            CommandSession session, RunOptionValues options, Map<String, String> environment, @Nullable Engine engine) {
        return open(session, builder(session, options, environment), engine);
    }

    public static Context open(CommandSession session, Context.Builder builder, @Nullable Engine engine) {
        Context context = (engine != null
                        ? builder.engine(engine)
                        : builder.logHandler(session.err()).options(ENGINE_OPTIONS))
                .build();
        JitStatus.warnIfMissing(context.getEngine(), session);
        session.out().onFailure(() -> context.close(true));
        return context;
    }

    /** A builder that takes the streams and working directory from the session, and no variable from the process. */
    public static Context.Builder builder(
            CommandSession session, RunOptionValues options, Map<String, String> environment) {
        Terminal terminal = session.terminal();
        return Context.newBuilder()
                .allowAllAccess(true)
                .in(terminal.in())
                .out(session.out())
                .err(session.err())
                .currentWorkingDirectory(terminal.workingDirectory())
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(environment)
                .option(RunOption.COLOR.key(), Boolean.toString(session.usesColor()))
                .options(options.byKey());
    }

    public static Engine sharedEngine(CommandSession session) {
        Engine engine = engine(session).out(session.out()).build();
        JitStatus.warnIfMissing(engine, session);
        return engine;
    }

    /**
     * Calls {@code run} with an engine that has these instruments (debugger, profiler), or with null if there are none.
     * {@code run} must report failures itself, because closing the engine blocks until the debugger detaches. The
     * instruments write to standard error.
     */
    public static int withTools(
            CommandSession session, Map<String, String> tools, ToIntFunction<@Nullable Engine> run) {
        if (tools.isEmpty()) {
            return run.applyAsInt(null);
        }
        try (Engine engine = engine(session).out(session.err()).options(tools).build()) {
            return run.applyAsInt(engine);
        }
    }

    public static void showResult(CommandSession session, RunOptionValues options, Value result) {
        if (options.has(RunOption.ENTRY) && !session.reportsJson() && !result.isNull()) {
            session.tell("result: " + result);
        }
    }

    private static Engine.Builder engine(CommandSession session) {
        return Engine.newBuilder()
                .allowExperimentalOptions(true)
                .err(session.err())
                .logHandler(session.err())
                .options(ENGINE_OPTIONS);
    }
}
