package dev.concerto.launcher.commands;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.launcher.session.WrongUsage;
import dev.concerto.text.Suggestions;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top-level command: it registers the subcommands, and turns their exceptions into messages. */
@Command(
        name = "concerto",
        description = "Runs programs in Concerto, a language for orchestrating language models.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExit status: 0 on success, 1 on failure, 2 on wrong usage, 75 for a paused run.")
public final class ConcertoCommand implements Callable<Integer> {
    private final CommandSession session;
    private final CommandLine line;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version, and whether the JIT is on.")
    boolean version;

    private ConcertoCommand(CommandSession session, String firstWord) {
        this.session = session;
        this.line = new CommandLine(this);
        subcommands(firstWord).forEach(line::addSubcommand);
        line.setExpandAtFiles(false) // `--input @FILE` has its own meaning.
                .setOut(CommandSession.writer(session.out()))
                .setErr(CommandSession.writer(session.err()))
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setParameterExceptionHandler((mistake, _) -> explain(mistake))
                .setExecutionExceptionHandler((failure, command, _) -> report(failure, command));
    }

    /** Picocli's reflection takes much of a short run's time, so only the subcommand being run is registered. */
    private List<Object> subcommands(String firstWord) {
        List<Object> working = List.of(
                new RunCommand(session),
                new ResumeCommand(session),
                new ReplayCommand(session),
                new TraceCommand(session),
                new CheckCommand(session),
                new TestCommand(session),
                new FormatCommand(session),
                new CompileCommand(session),
                new WorkerCommand(session),
                new InitCommand(session),
                new DisasmCommand(session),
                new LspCommand(session));
        for (Object command : working) {
            if (command.getClass().getAnnotation(Command.class).name().equals(firstWord)) {
                return List.of(command);
            }
        }
        return Stream.concat(working.stream(), Stream.of(new CompletionCommand(session), new HelpCommand()))
                .toList();
    }

    public static int execute(CommandSession session, String[] args) {
        CommandLine line = new ConcertoCommand(session, args.length == 0 ? "" : args[0]).line;
        int status = line.execute(args);
        line.getOut().flush();
        line.getErr().flush();
        return status;
    }

    @Override
    public Integer call() {
        if (version) {
            session.print(VersionInfo.describe());
            return ExitCode.SUCCESS;
        }
        line.usage(line.getErr(), Help.Ansi.OFF);
        return ExitCode.WRONG_USAGE;
    }

    private int report(Exception failure, CommandLine command) {
        if (failure instanceof WrongUsage) {
            return explain(new ParameterException(command, failure.getMessage()));
        }
        // Picocli wraps what is not an Exception, such as running out of memory.
        session.report(
                failure instanceof CommandLine.ExecutionException
                        ? requireNonNullElse(failure.getCause(), failure)
                        : failure);
        return ExitCode.FAILURE;
    }

    private int explain(ParameterException mistake) {
        CommandSpec command = mistake.getCommandLine().getCommandSpec();
        session.tell("error: " + describe(mistake, command));
        session.tell("See `" + command.qualifiedName() + " --help`.");
        return ExitCode.WRONG_USAGE;
    }

    private static String describe(ParameterException mistake, CommandSpec command) {
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return unknown(unmatched.getUnmatched().getFirst(), command);
        }
        String message = String.valueOf(mistake.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }

    static String unknown(String word, CommandSpec command) {
        if (word.startsWith("-")) {
            return "unknown option `" + word + "`"
                    + Suggestions.hint(word, command.optionsMap().keySet());
        }
        if (command.subcommands().isEmpty()) {
            return "unexpected argument `" + word + "`";
        }
        return "unknown command `" + word + "`"
                + (word.contains(".")
                        ? "; to run a file, use `concerto run " + word + "`"
                        : Suggestions.hint(word, command.subcommands().keySet()));
    }
}
