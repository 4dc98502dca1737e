package dev.concerto.runtime.calls;

/**
 * A built-in that Graal compiles into its caller. It may reach JDK collections, string building and recursion only
 * behind a {@code TruffleBoundary}.
 */
@FunctionalInterface
public interface InlinedBuiltin {
    Object call(Args args);
}
