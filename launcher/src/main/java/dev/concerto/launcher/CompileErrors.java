package dev.concerto.launcher;

import dev.concerto.compiler.syntax.Diagnostic;
import java.util.List;

/** Errors in a source or a manifest, kept apart from their wording so that {@code check --json} can list them. */
final class CompileErrors extends RuntimeException {
    private final List<Diagnostic> diagnostics;

    CompileErrors(List<Diagnostic> diagnostics) {
        super(null, null, false, false);
        this.diagnostics = diagnostics;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
