package dev.concerto.launcher;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.EnvironmentAccess;

/** Sets up the polyglot context in which a command runs a program. */
final class Contexts {
    static final String LANGUAGE = "concerto";

    private static final Map<String, String> ENGINE_OPTIONS =
            Map.of("engine.WarnVirtualThreadSupport", "false", "engine.WarnInterpreterOnly", "false");

    private Contexts() {}

    /** A context that ends when its output is lost. */
    static Context open(Session session, Map<String, String> options, Map<String, String> environment) {
        Context context = builder(session, options)
                .environment(environment)
                .logHandler(session.err())
                .options(ENGINE_OPTIONS)
                .build();
        Jit.warnIfMissing(context.getEngine(), session);
        session.out().onFailure(() -> context.close(true));
        return context;
    }

    /** For a context that sees the session's terminal and nothing else of the process. */
    static Context.Builder builder(Session session, Map<String, String> options) {
        Terminal terminal = session.terminal();
        return Context.newBuilder()
                .allowAllAccess(true)
                .in(terminal.in())
                .out(session.out())
                .err(session.err())
                .currentWorkingDirectory(terminal.workingDirectory())
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(terminal.environment())
                .option("concerto.Color", Boolean.toString(session.usesColor()))
                .options(options);
    }

    static Engine sharedEngine(Session session) {
        Engine engine = Engine.newBuilder()
                .allowExperimentalOptions(true)
                .out(session.out())
                .err(session.err())
                .logHandler(session.err())
                .options(ENGINE_OPTIONS)
                .build();
        Jit.warnIfMissing(engine, session);
        return engine;
    }
}
