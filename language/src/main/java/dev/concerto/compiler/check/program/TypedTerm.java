package dev.concerto.compiler.check.program;

import dev.concerto.compiler.check.types.Type;

/** A checked expression: its type and its term. */
public record TypedTerm(Type type, Term term) {
    /** The result for an expression whose error has been reported. */
    public static final TypedTerm INVALID = new TypedTerm(Type.ANY, Terms.NIL);

    public static final TypedTerm NIL = new TypedTerm(Type.NIL, Terms.NIL);
}
