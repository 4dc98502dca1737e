package dev.concerto.ir;

import dev.concerto.text.Json;
import tools.jackson.databind.node.ArrayNode;

/** A range of 1-based lines and columns. The end is inclusive, and equals the start if it is unknown. */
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
