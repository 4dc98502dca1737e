package dev.concerto.compiler.syntax.parser;

/** Leaves a statement or a member whose error has been reported, for the nearest place that recovers. */
final class ParseAbort extends RuntimeException {
    private static final long serialVersionUID = 1;

    ParseAbort() {
        super(null, null, false, false);
    }
}
