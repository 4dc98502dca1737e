package dev.concerto.compiler.syntax;

/** A range of offsets into a file's text, in UTF-16 units; {@code end} is exclusive. */
public record Range(int start, int end) {
    public Range to(Range last) {
        return new Range(start, last.end);
    }
}
