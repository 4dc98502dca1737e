package dev.concerto.runtime;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.CallSite;

/** The place where a program calls a built-in, for those built-ins that need more than their arguments. */
public abstract class ProgramSite extends CallSite {
    public abstract RuntimeProgram program();

    public static RuntimeProgram program(Args args) {
        return ((ProgramSite) args.site()).program();
    }

    public static ConcertoContext context(Args args) {
        return program(args).context(args.site());
    }
}
