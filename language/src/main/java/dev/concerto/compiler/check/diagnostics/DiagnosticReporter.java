package dev.concerto.compiler.check.diagnostics;

import dev.concerto.compiler.check.editor.IndexRecorder;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics without duplicates. */
public final class DiagnosticReporter {
    private static final int MAX_SUGGESTIONS = 200;

    private final List<Diagnostic> diagnostics;
    private final Set<Diagnostic> seen = new HashSet<>();
    private final IndexRecorder indexRecorder;
    private int errors;

    public DiagnosticReporter(List<Diagnostic> diagnostics, IndexRecorder indexRecorder) {
        this.indexRecorder = indexRecorder;
        this.diagnostics = diagnostics;
    }

    public void error(Scope where, Range range, String message) {
        error(where, range, message, "");
    }

    public void error(Scope where, Range range, String message, String help) {
        errors++;
        add(new Diagnostic(true, where.file, range, message, help));
    }

    /** Reports an unknown name, and suggests the most similar candidate. */
    public void unknown(Scope where, Name name, String message, Supplier<Collection<String>> candidates) {
        indexRecorder.offerWords(name, candidates);
        // A suggestion scans every name, so a file full of errors would take quadratic time.
        String nearest = errors < MAX_SUGGESTIONS ? nearest(name.text(), candidates.get()) : null;
        error(where, name.range(), message, nearest == null ? "" : "did you mean `" + nearest + "`?");
    }

    /** Types and variables share a scope, so a candidate whose first letter has the same case is preferred. */
    private static @Nullable String nearest(String name, Collection<String> candidates) {
        String nearest = Suggestions.nearest(name, candidates);
        if (nearest == null || nearest.equalsIgnoreCase(name)) {
            return nearest;
        }
        List<String> alike = candidates.stream()
                .filter(other -> isCapitalized(other) == isCapitalized(name))
                .toList();
        return Objects.requireNonNullElse(Suggestions.nearest(name, alike), nearest);
    }

    private static boolean isCapitalized(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
    }

    public void warn(Scope where, Range range, String message, String help) {
        if (!where.crate.isEarlier()) {
            add(new Diagnostic(false, where.file, range, message, help));
        }
    }

    public int errors() {
        return errors;
    }

    private void add(Diagnostic diagnostic) {
        if (seen.add(diagnostic)) {
            diagnostics.add(diagnostic);
        }
    }
}
