package dev.concerto.builtins;

import dev.concerto.runtime.calls.BuiltinTable;

/** The built-ins that have no effect and need nothing of the running program. */
public final class PureBuiltins {
    private PureBuiltins() {}

    public static void register(BuiltinTable table) {
        AnyBuiltins.register(table);
        AssertBuiltins.register(table);
        ErrorBuiltins.register(table);
        ResultBuiltins.register(table);
        OptionBuiltins.register(table);
        ArrayBuiltins.register(table);
        ArrayLoops.register(table);
        ArrayOrdering.register(table);
        RangeBuiltins.register(table);
        MapBuiltins.register(table);
        CollectionBuiltins.register(table);
        StringBuiltins.register(table);
        FormatBuiltins.register(table);
        MathBuiltins.register(table);
        JsonBuiltins.register(table);
        HashBuiltins.register(table);
        PromptTemplates.register(table);
    }
}
