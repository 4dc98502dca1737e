package dev.concerto.builtins;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.Opaque;
import dev.concerto.values.Nil;
import java.util.function.Consumer;

/** Built-ins that are called for their effect, and give nil. */
final class Commands {
    private Commands() {}

    static Opaque of(Consumer<Args> command) {
        return args -> {
            command.accept(args);
            return Nil.VALUE;
        };
    }
}
