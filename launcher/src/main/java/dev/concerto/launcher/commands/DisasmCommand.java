package dev.concerto.launcher.commands;

import dev.concerto.ir.IrListing;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.options.ProgramArgument;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.launcher.session.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code concerto disasm}. It skips the verifier, so that IR which {@code run} rejects can be inspected. */
@Command(name = "disasm", description = "List a program's declarations and instructions.")
final class DisasmCommand implements Callable<Integer> {
    private final CommandSession session;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    DisasmCommand(CommandSession session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ProgramFile file = program.read(session);
        IrModule module = file.isIr()
                ? IrReader.read(file.text(), file.name(), warning -> session.tell("warning: " + warning))
                : session.accept(file.compile());
        session.print(new IrListing(module).text());
        return ExitCode.SUCCESS;
    }
}
