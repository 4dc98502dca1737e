package dev.concerto.launcher;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.launcher.commands.ConcertoCommand;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.Terminal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The entry point of the {@code concerto} command. */
public final class Main {
    /** Enough for calls nested 10,000 deep in the interpreter. The system commits only the pages that are used. */
    private static final long STACK_BYTES = 256L << 20;

    private Main() {}

    public static void main(String[] args) {
        CommandSession session = new CommandSession(Terminal.ofProcess());
        Runtime.getRuntime().addShutdownHook(new Thread(session::beforeExit));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> reportUncaught(session, thread, failure));
        System.exit(run(session, args));
    }

    /** Runs one command and returns its exit status. The terminal's streams stay open. */
    public static int run(Terminal terminal, String... args) {
        return run(new CommandSession(terminal), args);
    }

    private static int run(CommandSession session, String[] args) {
        int status;
        try {
            status = CompletableFuture.supplyAsync(() -> ConcertoCommand.execute(session, args), Main::startOnDeepStack)
                    .join();
        } catch (CompletionException e) {
            session.report(requireNonNullElse(e.getCause(), e));
            status = ExitCode.FAILURE;
        }
        return session.finish(status);
    }

    /** Ignores an OutOfMemoryError on a JIT thread: the program either survives it or reports its own. */
    private static void reportUncaught(CommandSession session, Thread thread, Throwable failure) {
        if (!(failure instanceof OutOfMemoryError && thread.getName().startsWith("TruffleCompilerThread"))) {
            session.report(failure);
        }
    }

    private static void startOnDeepStack(Runnable command) {
        Thread.ofPlatform().name("concerto").stackSize(STACK_BYTES).start(command);
    }
}
