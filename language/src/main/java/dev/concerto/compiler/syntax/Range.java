package dev.concerto.compiler.syntax;

/** Offsets into a file's text, in UTF-16 units; {@code end} is the first offset past it. */
public record Range(int start, int end) {
    public Range to(Range last) {
        return new Range(start, last.end);
    }
}
