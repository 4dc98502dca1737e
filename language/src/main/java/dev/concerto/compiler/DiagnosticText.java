package dev.concerto.compiler;

import static java.util.stream.Collectors.joining;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.Excerpts;
import java.util.Comparator;
import java.util.List;

/** Renders diagnostics as text for a terminal. */
public final class DiagnosticText {
    /** Nobody reads more, and a file that is not a program at all produces thousands. */
    private static final int MOST_SHOWN = 100;

    private static final String RED = "1;31";
    private static final String YELLOW = "1;33";
    private static final String BOLD = "1";

    private final boolean color;

    private DiagnosticText(boolean color) {
        this.color = color;
    }

    /** With a blank line between two diagnostics, and no line feed at the end. */
    public static String render(List<Diagnostic> diagnostics, boolean color) {
        List<Diagnostic> shown = mostImportant(diagnostics);
        String text = shown.stream().map(new DiagnosticText(color)::render).collect(joining("\n\n"));
        int hidden = diagnostics.size() - shown.size();
        return hidden == 0 ? text : text + "\n\n... and " + hidden + " more";
    }

    private static List<Diagnostic> mostImportant(List<Diagnostic> diagnostics) {
        return diagnostics.size() <= MOST_SHOWN
                ? diagnostics
                : diagnostics.stream()
                        .sorted(Comparator.comparing(diagnostic -> !diagnostic.isError()))
                        .limit(MOST_SHOWN)
                        .toList();
    }

    /** The 1-based column, in code points. */
    public static int column(SourceFile file, int offset) {
        return file.text().codePointCount(offset - file.columnOf(offset) + 1, offset) + 1;
    }

    public static String severity(Diagnostic diagnostic) {
        return diagnostic.isError() ? "error" : "warning";
    }

    private String render(Diagnostic diagnostic) {
        SourceFile file = diagnostic.file();
        int start = diagnostic.range().start();
        int line = file.lineOf(start);
        int from = file.columnOf(start) - 1;
        String excerpt = Excerpts.underline(
                line, file.line(line), from, from + diagnostic.range().end() - start);
        int carets = excerpt.lastIndexOf(' ') + 1;
        String tint = diagnostic.isError() ? RED : YELLOW;
        String text = paint(tint, severity(diagnostic)) + ": " + paint(BOLD, diagnostic.message())
                + "\n --> " + file.name() + ":" + line + ":" + column(file, start)
                + "\n" + excerpt.substring(0, carets) + paint(tint, excerpt.substring(carets));
        return diagnostic.help().isEmpty()
                ? text
                : text + "\n" + " ".repeat(excerpt.indexOf('|')) + "= " + paint(BOLD, "help") + ": "
                        + diagnostic.help();
    }

    private String paint(String style, String text) {
        return color ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
