package dev.concerto.launcher;

import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.Listing;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code concerto disasm}. It does not verify, so that a file that {@code run} refuses can be looked at. */
@Command(name = "disasm", description = "List a program's declarations and instructions.")
final class DisasmCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "FILE", description = "The program, as IR (.conc-ir).")
    String file = "";

    DisasmCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        ProgramFile program = ProgramFile.read(session, file);
        IrModule module = IrReader.read(program.text(), program.name(), warning -> session.tell("warning: " + warning));
        session.print(new Listing(module).text());
        return ExitCode.SUCCESS;
    }
}
