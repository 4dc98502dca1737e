package dev.concerto.compiler.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A file's text, with line endings normalized to line feeds, and the name that messages use for it. */
public final class SourceFile {
    public static final int MAX_MIB = 16;

    private final String name;
    private final String text;
    private final int[] lineStarts;

    public SourceFile(String name, String text) {
        this.name = name;
        this.text = text;
        lineStarts = IntStream.iterate(0, start -> start >= 0, start -> lineAfter(text, start))
                .toArray();
    }

    private static int lineAfter(String text, int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? -1 : end + 1;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Counted from 1. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Counted from 1, in UTF-16 units. */
    public int columnOf(int offset) {
        return offset - lineStarts[lineOf(offset) - 1] + 1;
    }

    public int startOf(int line) {
        return lineStarts[line - 1];
    }

    /** Without its line feed. */
    public String line(int number) {
        return text.substring(
                lineStarts[number - 1], number < lineStarts.length ? lineStarts[number] - 1 : text.length());
    }

    public String textOf(Range range) {
        return text.substring(range.start(), range.end());
    }
}
