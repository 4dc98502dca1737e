package dev.concerto.launcher;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;

/** Sets up the polyglot context in which a command runs a program. */
final class Contexts {
    static final String LANGUAGE = "concerto";

    private Contexts() {}

    /** A context that sees the session's terminal and nothing else of the process. It ends when its output is lost. */
    static Context open(Session session, Map<String, String> options) {
        Terminal terminal = session.terminal();
        Context context = Context.newBuilder()
                .allowAllAccess(true)
                .in(terminal.in())
                .out(session.out())
                .err(session.err())
                .logHandler(session.err())
                .currentWorkingDirectory(terminal.workingDirectory())
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(terminal.environment())
                .option("engine.WarnVirtualThreadSupport", "false")
                .options(options)
                .build();
        session.out().onFailure(() -> context.close(true));
        return context;
    }
}
