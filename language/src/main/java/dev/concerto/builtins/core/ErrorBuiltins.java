package dev.concerto.builtins.core;

import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ErrorValue;

/** The constructors of the built-in error types. */
public final class ErrorBuiltins {
    private ErrorBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Error.message", args -> args.text(0));
        for (BuiltinType type : Library.STANDARD.types()) {
            if (type.isError()) {
                table.opaque(type.name() + "::new", args -> ErrorValue.of(type.name(), args.string(0)));
                for (String variant : type.variants()) {
                    String path = type.name() + "::" + variant;
                    table.opaque(path, args -> ErrorValue.of(path, args.string(0)));
                }
            }
        }
    }
}
