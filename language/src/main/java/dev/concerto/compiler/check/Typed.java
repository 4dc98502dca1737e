package dev.concerto.compiler.check;

/** A checked expression. */
record Typed(Type type, Term term) {
    /** Stands for an expression whose error has been reported. */
    static final Typed INVALID = new Typed(Type.ANY, Terms.NIL);

    static final Typed NIL = new Typed(Type.NIL, Terms.NIL);
}
