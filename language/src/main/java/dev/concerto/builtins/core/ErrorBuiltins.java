package dev.concerto.builtins.core;

import dev.concerto.library.ErrorType;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ErrorValue;

/** The constructors of the built-in error types. */
public final class ErrorBuiltins {
    private ErrorBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Error.message", args -> args.text(0));
        for (ErrorType type : ErrorType.values()) {
            String constructor = type.variant().isEmpty() ? type.family() + "::new" : type.qualifiedName();
            table.opaque(constructor, args -> ErrorValue.of(type, args.string(0)));
        }
    }
}
