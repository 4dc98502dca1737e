package dev.concerto.runtime.calls;

/**
 * A built-in that runs as plain Java behind a boundary. It shares no type with {@link InlinedBuiltin}, so that a native image
 * can tell which bodies are compiled at run time.
 */
@FunctionalInterface
public interface OpaqueBuiltin {
    Object call(Args args);
}
