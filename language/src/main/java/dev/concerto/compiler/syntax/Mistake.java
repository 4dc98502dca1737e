package dev.concerto.compiler.syntax;

/** Leaves a statement or a member whose error has been reported, for the nearest place that recovers. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mistake() {
        super(null, null, false, false);
    }
}
