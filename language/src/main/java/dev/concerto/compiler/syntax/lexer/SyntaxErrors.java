package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The syntax errors of one file. */
public final class SyntaxErrors {
    public static final int MAX_NESTING = 256;
    static final int MAX_ERRORS = 100;

    /** Aborts the parsing of the whole file. */
    public static final class GiveUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GiveUp() {
            super(null, null, false, false);
        }
    }

    private final SourceFile file;
    private final List<Diagnostic> errors = new ArrayList<>();

    public SyntaxErrors(SourceFile file) {
        this.file = file;
    }

    public void report(Range range, String message, String help) {
        if (errors.stream().anyMatch(error -> error.range().start() == range.start())) {
            return;
        }
        errors.add(new Diagnostic(true, file, range, message, help));
        if (errors.size() == MAX_ERRORS) {
            throw new GiveUp();
        }
    }

    public GiveUp refuse(Range range, String message, String help) {
        errors.add(new Diagnostic(true, file, range, message, help));
        return new GiveUp();
    }

    public boolean anyFrom(int offset) {
        return errors.stream().anyMatch(error -> error.range().start() >= offset);
    }

    void withdrawFrom(int offset) {
        errors.removeIf(error -> error.range().start() >= offset);
    }

    public List<Diagnostic> inOrder() {
        return errors.stream()
                .sorted(Comparator.comparingInt(error -> error.range().start()))
                .toList();
    }

    public GiveUp tooDeep(Range where) {
        return refuse(
                where,
                "this is nested more than " + MAX_NESTING + " levels deep",
                "move inner parts into variables or functions");
    }
}
