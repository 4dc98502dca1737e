package dev.concerto.compiler.syntax.lexer;

import dev.concerto.compiler.syntax.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * A string's text between interpolations. It tracks each line's indentation, which never includes escapes or
 * interpolated values.
 */
final class StringText {
    private final StringBuilder text = new StringBuilder();
    private final List<Range> margins = new ArrayList<>();

    void append(String more) {
        text.append(more);
    }

    void appendMargin(String blanks) {
        margins.add(new Range(text.length(), text.length() + blanks.length()));
        text.append(blanks);
    }

    /** If only whitespace precedes the closing quotes on their line, removes that line and returns its indentation. */
    int dropClosingLine() {
        if (margins.isEmpty() || margins.getLast().end() < text.length()) {
            return 0;
        }
        Range margin = margins.removeLast();
        text.setLength(Math.max(0, margin.start() - 1));
        return margin.end() - margin.start();
    }

    String dedented(int indentation) {
        var result = new StringBuilder();
        int copied = 0;
        for (Range margin : margins) {
            result.append(text, copied, margin.start());
            copied = Math.min(margin.end(), margin.start() + indentation);
        }
        return result.append(text, copied, text.length()).toString();
    }
}
