package dev.concerto.launcher.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.DiagnosticText;
import dev.concerto.ir.IrModule;
import dev.concerto.launcher.report.CompileErrors;
import dev.concerto.launcher.report.ErrorReport;
import dev.concerto.launcher.report.JsonErrorLines;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** One command's input and output: buffered streams, error reporting and path resolution. */
public final class CommandSession {
    /** If this variable is set, error reports include the Java stack trace. It is for debugging Concerto itself. */
    private static final String TRACE_VARIABLE = "CONCERTO_JAVA_TRACE";

    private final Terminal terminal;
    private final StandardOutput out;
    private final StandardError err;
    private volatile boolean reportsJson;
    private volatile boolean exiting;

    public CommandSession(Terminal terminal) {
        this.terminal = terminal;
        this.out = new StandardOutput(terminal.out());
        this.err = new StandardError(terminal.err(), out);
    }

    public Terminal terminal() {
        return terminal;
    }

    public StandardOutput out() {
        return out;
    }

    public StandardError err() {
        return err;
    }

    public static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, UTF_8));
    }

    public void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
    }

    /** Writes a line to standard error. */
    public void tell(String line) {
        byte[] bytes = (line + "\n").getBytes(UTF_8);
        err.write(bytes, 0, bytes.length);
    }

    public boolean usesColor() {
        Map<String, String> environment = terminal.environment();
        return terminal.interactive()
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    /** Prints the warnings and returns the module, or throws the errors. */
    public IrModule accept(Compilation compiled) {
        IrModule module = compiled.module();
        if (module == null) {
            throw new CompileErrors(compiled.diagnostics());
        }
        if (!compiled.diagnostics().isEmpty()) {
            tell(DiagnosticText.render(compiled.diagnostics(), usesColor()));
        }
        return module;
    }

    /** From now on, a failure is a JSON line on standard output. */
    public void reportAsJson() {
        reportsJson = true;
    }

    public boolean reportsJson() {
        return reportsJson;
    }

    public void report(Throwable failure) {
        if (reportsJson) {
            print(JsonErrorLines.of(failure));
        } else {
            tell(
                    failure instanceof CompileErrors errors
                            ? DiagnosticText.render(errors.diagnostics(), usesColor())
                            : ErrorReport.of(failure));
        }
        if (terminal.environment().containsKey(TRACE_VARIABLE)) {
            PrintWriter trace = writer(err);
            failure.printStackTrace(trace);
            trace.flush();
        }
    }

    /** Resolves a path from the command line against the working directory. */
    public Path resolve(String name) {
        try {
            return terminal.workingDirectory().resolve(name);
        } catch (InvalidPathException e) {
            throw new BadInput("cannot read " + name + ": it is not a valid file name");
        }
    }

    /** Called by the shutdown hook, possibly while the command is still running. */
    public void beforeExit() {
        exiting = true;
        out.flushBeforeExit();
    }

    public boolean isInterrupted() {
        return exiting || out.failure() != null;
    }

    /** Flushes the output and returns the exit status. A write error is a failure, unless it is a closed pipe. */
    public int finish(int status) {
        out.close();
        IOException failure = out.failure();
        if (failure == null || StandardOutput.isClosedPipe(failure)) {
            return status;
        }
        tell("error: cannot write to standard output: " + TextFiles.reason(failure));
        return ExitCode.FAILURE;
    }
}
