package dev.concerto.builtins;

import dev.concerto.builtins.effects.AgentMethods;
import dev.concerto.builtins.effects.ConversationBuiltins;
import dev.concerto.builtins.effects.HashmapMethods;
import dev.concerto.builtins.effects.HttpBuiltins;
import dev.concerto.builtins.effects.InstructionBuiltins;
import dev.concerto.builtins.effects.LedgerMethods;
import dev.concerto.builtins.effects.ModelMethods;
import dev.concerto.builtins.effects.OutputBuiltins;
import dev.concerto.builtins.effects.SystemBuiltins;
import dev.concerto.builtins.effects.ToolMethods;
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
        InstructionBuiltins.register(table);
        FormatFunctions.register(table);
        return table;
    }
}
