package dev.concerto.builtins;

import dev.concerto.builtins.collections.ArrayBuiltins;
import dev.concerto.builtins.collections.ArrayLoops;
import dev.concerto.builtins.collections.ArrayOrdering;
import dev.concerto.builtins.collections.CollectionBuiltins;
import dev.concerto.builtins.collections.MapBuiltins;
import dev.concerto.builtins.collections.RangeBuiltins;
import dev.concerto.builtins.core.AnyBuiltins;
import dev.concerto.builtins.core.AssertBuiltins;
import dev.concerto.builtins.core.ErrorBuiltins;
import dev.concerto.builtins.core.MathBuiltins;
import dev.concerto.builtins.core.OptionBuiltins;
import dev.concerto.builtins.core.ResultBuiltins;
import dev.concerto.builtins.strings.FormatBuiltins;
import dev.concerto.builtins.strings.HashBuiltins;
import dev.concerto.builtins.strings.JsonBuiltins;
import dev.concerto.builtins.strings.PromptBuiltins;
import dev.concerto.builtins.strings.StringBuiltins;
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
        PromptBuiltins.register(table);
    }
}
