package dev.concerto.launcher.report;

import dev.concerto.compiler.syntax.Diagnostic;
import java.util.List;

/** Errors in a source file or manifest. It holds diagnostics, not text, so that {@code check --json} can list them. */
public final class CompileErrors extends RuntimeException {
    private final List<Diagnostic> diagnostics;

    public CompileErrors(List<Diagnostic> diagnostics) {
        super(null, null, false, false);
        this.diagnostics = diagnostics;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
