package dev.concerto.compiler.check;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects diagnostics, each once. */
final class Reporter {
    private static final int MAX_SUGGESTIONS = 200;

    private final List<Diagnostic> diagnostics;
    private final Set<Diagnostic> seen = new HashSet<>();
    private int errors;

    Reporter(List<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    void error(Scope where, Range range, String message) {
        error(where, range, message, "");
    }

    void error(Scope where, Range range, String message, String help) {
        errors++;
        add(new Diagnostic(true, where.file, range, message, help));
    }

    /** An error about a name, with the nearest of the names that would have been right. */
    void unknown(Scope where, Name name, String message, Supplier<Collection<String>> candidates) {
        // Each suggestion looks at every name, so a file full of errors would take quadratic time.
        String nearest = errors < MAX_SUGGESTIONS ? Suggestions.nearest(name.text(), candidates.get()) : null;
        error(where, name.range(), message, nearest == null ? "" : "did you mean `" + nearest + "`?");
    }

    void warn(Scope where, Range range, String message, String help) {
        add(new Diagnostic(false, where.file, range, message, help));
    }

    int errors() {
        return errors;
    }

    private void add(Diagnostic diagnostic) {
        if (seen.add(diagnostic)) {
            diagnostics.add(diagnostic);
        }
    }
}
