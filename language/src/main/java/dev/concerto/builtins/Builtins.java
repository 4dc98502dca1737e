package dev.concerto.builtins;

import dev.concerto.builtins.formats.FormatFunctions;
import dev.concerto.runtime.calls.BuiltinTable;

/** The implementation of every built-in that the library declares. */
public final class Builtins {
    private Builtins() {}

    public static BuiltinTable table() {
        BuiltinTable table = new BuiltinTable();
        PureBuiltins.register(table);
        OutputBuiltins.register(table);
        SystemBuiltins.register(table);
        HttpBuiltins.register(table);
        HashmapMethods.register(table);
        LedgerMethods.register(table);
        ConversationBuiltins.register(table);
        ModelMethods.register(table);
        AgentMethods.register(table);
        ToolMethods.register(table);
        Instructions.register(table);
        FormatFunctions.register(table);
        return table;
    }
}
