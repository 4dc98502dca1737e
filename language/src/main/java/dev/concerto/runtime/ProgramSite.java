package dev.concerto.runtime;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.CallSite;

/** A call site that gives a built-in access to the calling program and its context. */
public abstract class ProgramSite extends CallSite {
    public abstract RuntimeProgram program();

    public static RuntimeProgram program(Args args) {
        return ((ProgramSite) args.site()).program();
    }

    public static ConcertoContext context(Args args) {
        return program(args).context(args.site());
    }
}
