package dev.concerto.launcher.commands;

import dev.concerto.launcher.lsp.EditorConnection;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code concerto lsp}. */
@Command(name = "lsp", description = "Serve an editor with the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    private final CommandSession session;

    // Accepted and ignored: LSP clients pass these two flags on their own.
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Option(names = "--clientProcessId", hidden = true)
    long editor;

    LspCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        session.out().stopBuffering();
        boolean wasShutDown = new EditorConnection(VersionInfo.number(), session::report)
                .serve(session.terminal().in(), session.out());
        return wasShutDown ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }
}
