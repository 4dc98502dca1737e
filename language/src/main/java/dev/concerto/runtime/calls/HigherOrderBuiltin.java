package dev.concerto.runtime.calls;

/**
 * An inlined built-in that calls back into the program, or uses a profile. The site is a separate parameter so that it
 * is a constant for partial evaluation, which cannot see through the fields of a new {@link Args}.
 */
@FunctionalInterface
public interface HigherOrderBuiltin {
    Object call(CallSite site, Args args);
}
