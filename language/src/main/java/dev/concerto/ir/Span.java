package dev.concerto.ir;

/** A place in source text, counted from 1. The end is that of the last character, and equals the start if unknown. */
public record Span(int line, int column, int endLine, int endColumn) {
    public Span(int line, int column) {
        this(line, column, line, column);
    }
}
