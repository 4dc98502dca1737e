package dev.concerto.launcher.commands;

import dev.concerto.compiler.format.Formatter;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.launcher.files.OutputFile;
import dev.concerto.launcher.files.SourceSearch;
import dev.concerto.launcher.report.CompileErrors;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code concerto fmt}. A file keeps its encoding, its byte-order mark and its line endings. */
@Command(name = "fmt", description = "Lay out source files in the one style.")
final class FormatCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";

    private final CommandSession session;

    @Parameters(
            paramLabel = "PATH",
            description =
                    "Source files, folders to search, or - for standard input. Without any, the project that you are in.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing: list the files that would change, and fail if there are any.")
    boolean check;

    FormatCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        boolean succeeded = true;
        for (String name : paths.equals(List.of(STANDARD_INPUT)) ? paths : new SourceSearch(session).find(paths)) {
            try {
                succeeded &= format(name);
            } catch (BadInput | CompileErrors e) {
                session.report(e);
                succeeded = false;
            }
        }
        return succeeded ? ExitCode.SUCCESS : ExitCode.FAILURE;
    }

    private boolean format(String given) {
        boolean isPiped = given.equals(STANDARD_INPUT);
        String name = isPiped ? "standard input" : given;
        byte[] saved = isPiped ? readInput(name) : TextFiles.bytes(session.resolve(name), name, SourceFile.MAX_MIB);
        List<Diagnostic> errors = new ArrayList<>();
        String text =
                Formatter.format(new SourceFile(name, TextFiles.normalize(TextFiles.decode(saved, name))), errors);
        if (text == null) {
            throw new CompileErrors(errors);
        }
        byte[] formatted = TextFiles.encodeLike(saved, text);
        boolean isSame = Arrays.equals(saved, formatted);
        if (isPiped && !check) {
            session.out().write(formatted, 0, formatted.length);
        } else if (!isSame) {
            if (!check) {
                OutputFile.ofSource(session, name).write(formatted);
            }
            session.print(name + (check ? ": not formatted\n" : ": formatted\n"));
        }
        return isSame || !check;
    }

    private byte[] readInput(String name) {
        try {
            return TextFiles.bytes(session.terminal().in(), name, SourceFile.MAX_MIB);
        } catch (IOException e) {
            throw new BadInput("cannot read " + name + ": " + TextFiles.reason(e));
        }
    }
}
