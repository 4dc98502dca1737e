package dev.concerto.compiler.manifest;

import dev.concerto.compiler.syntax.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the range of each key in valid TOML, which Jackson's parser does not report. It runs only for a diagnostic.
 *
 * <p>tomlj 2.2 is no substitute. It reports where a table header or a dotted key starts, not where each segment is. It
 * also rejects values that existing manifests may hold, such as integers beyond 64 bits, and its ANTLR parser adds about
 * 0.3 s to every start on the JVM.
 */
final class KeyRanges {
    private final String text;
    private final Map<List<String>, Range> ranges = new HashMap<>();
    private int position;

    KeyRanges(String text) {
        this.text = text;
        List<String> table = List.of();
        while (skipBlanks() < text.length()) {
            if (at('[')) {
                skipAll("[");
                table = key(List.of());
                skipAll("]");
            } else {
                value(key(table));
            }
        }
    }

    /** The range of a key's first occurrence or, if it is absent, of its nearest enclosing table. */
    Range of(List<String> path) {
        Range range = ranges.get(path);
        return range != null ? range : path.isEmpty() ? new Range(0, 0) : of(path.subList(0, path.size() - 1));
    }

    private List<String> key(List<String> table) {
        List<String> path = new ArrayList<>(table);
        do {
            int start = skipBlanks();
            boolean quoted = at('"') || at('\'');
            skipWord(".=]");
            path.add(quoted ? text.substring(start + 1, position - 1) : text.substring(start, position));
            ranges.putIfAbsent(List.copyOf(path), new Range(start, position));
        } while (take('.'));
        take('=');
        return path;
    }

    private void value(List<String> path) {
        if (take('{')) {
            while (!take('}') && position < text.length()) {
                value(key(path));
                take(',');
            }
        } else if (take('[')) {
            while (!take(']') && position < text.length()) {
                value(path);
                take(',');
            }
        } else if (at('"') || at('\'')) {
            skipString();
        } else {
            // A date may hold a space.
            skipUntil(",]}#\n");
        }
    }

    private void skipWord(String enders) {
        if (at('"') || at('\'')) {
            skipString();
        } else {
            skipUntil(enders + " \t\n");
        }
    }

    private void skipString() {
        String quote = text.substring(position, position + 1);
        String closer = text.startsWith(quote.repeat(3), position) ? quote.repeat(3) : quote;
        position += closer.length();
        while (position < text.length() && !text.startsWith(closer, position)) {
            position += at('\\') && quote.equals("\"") ? 2 : 1;
        }
        skipAll(quote);
    }

    /** Always advances by at least one character, so that no input can cause an endless loop. */
    private void skipUntil(String enders) {
        do {
            position++;
        } while (position < text.length() && enders.indexOf(text.charAt(position)) < 0);
        position = Math.min(position, text.length());
    }

    private void skipAll(String characters) {
        while (position < text.length() && characters.indexOf(text.charAt(position)) >= 0) {
            position++;
        }
    }

    private int skipBlanks() {
        for (skipAll(" \t\n"); at('#'); skipAll(" \t\n")) {
            skipUntil("\n");
        }
        return position;
    }

    private boolean take(char wanted) {
        skipBlanks();
        boolean found = at(wanted);
        position += found ? 1 : 0;
        return found;
    }

    private boolean at(char wanted) {
        return position < text.length() && text.charAt(position) == wanted;
    }
}
