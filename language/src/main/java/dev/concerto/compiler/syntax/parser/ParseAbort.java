package dev.concerto.compiler.syntax.parser;

/** Unwinds the parser to the nearest recovery point, after a syntax error has been reported. */
final class ParseAbort extends RuntimeException {
    private static final long serialVersionUID = 1;

    ParseAbort() {
        super(null, null, false, false);
    }
}
