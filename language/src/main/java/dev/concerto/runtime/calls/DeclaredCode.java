package dev.concerto.runtime.calls;

/** Code that a program wrote, and whose parameters therefore have declared types. */
public interface DeclaredCode {
    /** Without the receiver. */
    DeclaredParameters parameters();
}
