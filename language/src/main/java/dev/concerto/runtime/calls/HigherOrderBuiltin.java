package dev.concerto.runtime.calls;

/**
 * An {@link InlinedBuiltin} built-in that calls back into the program, or uses a profile. It gets its site as a parameter, because only so is the
 * site a constant for partial evaluation, which cannot see through the fields of a new {@link Args}.
 */
@FunctionalInterface
public interface HigherOrderBuiltin {
    Object call(CallSite site, Args args);
}
