package dev.concerto.builtins.effects;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.OpaqueBuiltin;
import dev.concerto.values.Nil;
import java.util.function.Consumer;

/** Adapts a body with no result to a built-in that returns nil. */
final class VoidBuiltins {
    private VoidBuiltins() {}

    static OpaqueBuiltin of(Consumer<Args> command) {
        return args -> {
            command.accept(args);
            return Nil.VALUE;
        };
    }
}
