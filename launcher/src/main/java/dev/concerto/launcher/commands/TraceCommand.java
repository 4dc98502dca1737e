package dev.concerto.launcher.commands;

import dev.concerto.journal.JournalFile;
import dev.concerto.journal.JournalReader;
import dev.concerto.launcher.files.OutputFile;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.trace.RunTrace;
import dev.concerto.launcher.trace.TracePage;
import dev.concerto.launcher.trace.TraceTable;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code concerto trace}. */
@Command(name = "trace", description = "List a journaled run's calls, with times, tokens and cost.")
final class TraceCommand implements Callable<Integer> {
    private final CommandSession session;

    @Parameters(paramLabel = "FILE", description = "The journal of `run --journal`.")
    String file = "";

    @Option(
            names = "--html",
            paramLabel = "OUT",
            description = "Write a page with a timeline, and each prompt and reply.")
    @Nullable
    String html;

    TraceCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Path path = session.resolve(file);
        try (JournalFile journal = JournalFile.read(file, path)) {
            OutputFile page = html == null ? null : OutputFile.of(session, html, path, "the journal");
            RunTrace trace = new RunTrace(new JournalReader(journal));
            if (page == null) {
                session.print(TraceTable.of(trace));
            } else {
                page.write(TracePage.of(trace));
                session.tell("Wrote " + page.name());
            }
        }
        return ExitCode.SUCCESS;
    }
}
