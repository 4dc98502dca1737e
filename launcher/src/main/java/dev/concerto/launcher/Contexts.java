package dev.concerto.launcher;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;
import org.jspecify.annotations.Nullable;

/** Sets up the polyglot context in which a command runs a program. */
final class Contexts {
    static final String LANGUAGE = "concerto";

    private static final Map<String, String> ENGINE_OPTIONS =
            Map.of("engine.WarnVirtualThreadSupport", "false", "engine.WarnInterpreterOnly", "false");

    private Contexts() {}

    /** A context that ends when its output is lost. */
    static Context open(
            Session session, Map<String, String> options, Map<String, String> environment, @Nullable Engine engine) {
        Context.Builder builder = builder(session, options, environment);
        Context context = (engine != null
                        ? builder.engine(engine)
                        : builder.logHandler(session.err()).options(ENGINE_OPTIONS))
                .build();
        Jit.warnIfMissing(context.getEngine(), session);
        session.out().onFailure(() -> context.close(true));
        return context;
    }

    /** For a context that sees the session's terminal and nothing else of the process. */
    static Context.Builder builder(Session session, Map<String, String> options, Map<String, String> environment) {
        Terminal terminal = session.terminal();
        return Context.newBuilder()
                .allowAllAccess(true)
                .in(terminal.in())
                .out(session.out())
                .err(session.err())
                .currentWorkingDirectory(terminal.workingDirectory())
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(environment)
                .option("concerto.Color", Boolean.toString(session.usesColor()))
                .options(options);
    }

    static Engine sharedEngine(Session session) {
        Engine engine = engine(session).out(session.out()).build();
        Jit.warnIfMissing(engine, session);
        return engine;
    }

    /** What the tools write goes to standard error, apart from the program's output. */
    static Engine engineWithTools(Session session, Map<String, String> tools) {
        return engine(session).out(session.err()).options(tools).build();
    }

    private static Engine.Builder engine(Session session) {
        return Engine.newBuilder()
                .allowExperimentalOptions(true)
                .err(session.err())
                .logHandler(session.err())
                .options(ENGINE_OPTIONS);
    }
}
