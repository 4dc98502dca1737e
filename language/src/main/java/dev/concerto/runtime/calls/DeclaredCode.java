package dev.concerto.runtime.calls;

/** Callable code that the program defines, whose parameters therefore have declared types. */
public interface DeclaredCode {
    /** Without the receiver. */
    DeclaredParameters parameters();
}
