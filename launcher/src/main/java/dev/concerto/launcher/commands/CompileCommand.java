package dev.concerto.launcher.commands;

import dev.concerto.compiler.Compilation;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrWriter;
import dev.concerto.launcher.files.OutputFile;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import dev.concerto.text.BadInput;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code concerto compile}. */
@Command(name = "compile", description = "Compile a program to an IR file.")
final class CompileCommand implements Callable<Integer> {
    private static final String EPOCH_VARIABLE = "SOURCE_DATE_EPOCH";

    private final CommandSession session;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write. Without it, beside the source, with the ending .conc-ir.")
    @Nullable
    String output;

    CompileCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ProgramFile file = program.read(session);
        OutputFile target = OutputFile.of(session, output != null ? output : file.irName(), file);
        Compilation compiled = file.compile(VersionInfo.number(), time().toString());
        IrModule module = session.accept(compiled);
        Path sourceFolder = file.folder().path();
        Map<String, String> names = new HashMap<>();
        compiled.sources()
                .forEach((path, source) -> names.put(source.name(), target.pathTo(sourceFolder.resolve(path))));
        target.write(IrWriter.write(module, name -> names.getOrDefault(name, name)));
        session.tell("Compiled " + file.name() + " to " + target.name());
        return ExitCode.SUCCESS;
    }

    private Instant time() {
        String seconds = session.terminal().environment().getOrDefault(EPOCH_VARIABLE, "");
        if (seconds.isEmpty()) {
            return Instant.now().truncatedTo(ChronoUnit.SECONDS);
        }
        if (!seconds.matches("\\d{1,11}")) {
            throw new BadInput(EPOCH_VARIABLE + " must be a whole number of seconds since 1970, not `" + seconds + "`");
        }
        return Instant.ofEpochSecond(Long.parseLong(seconds));
    }
}
