package dev.concerto.builtins.formats;

import dev.concerto.runtime.calls.BuiltinTable;

/** The functions that importers' IR calls. */
public final class FormatFunctions {
    private FormatFunctions() {}

    public static void register(BuiltinTable table) {
        ObjectIrFunctions.register(table);
        McodeFunctions.register(table);
        AgentusFunctions.register(table);
        ArpFunctions.register(table);
    }
}
