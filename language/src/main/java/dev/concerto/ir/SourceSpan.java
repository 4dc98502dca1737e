package dev.concerto.ir;

import dev.concerto.text.Json;
import tools.jackson.databind.node.ArrayNode;

/** A place in source text, counted from 1. The end is that of the last character, and equals the start if unknown. */
public record SourceSpan(int line, int column, int endLine, int endColumn) {
    public SourceSpan(int line, int column) {
        this(line, column, line, column);
    }

    /** Whether {@code other} starts within it. */
    public boolean holdsStartOf(SourceSpan other) {
        return (other.line > line || (other.line == line && other.column >= column))
                && (other.line < endLine || (other.line == endLine && other.column <= endColumn));
    }

    ArrayNode json() {
        ArrayNode numbers = Json.array().add(line).add(column);
        return equals(new SourceSpan(line, column))
                ? numbers
                : numbers.add(endLine).add(endColumn);
    }
}
