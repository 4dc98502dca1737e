package dev.concerto.builtins.effects;

import dev.concerto.library.Signature;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.runtime.tools.StandardTool;
import dev.concerto.text.Json;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.json.JsonValues;
import tools.jackson.databind.node.ObjectNode;

/** The methods of {@code std::tools}. Calls from code share their implementation with calls from a model. */
public final class ToolMethods {
    private ToolMethods() {}

    public static void register(BuiltinTable table) {
        for (String tool : StandardTool.NAMES) {
            StandardTool.methodsOf(tool).forEach(method -> table.opaque(method.name(), args -> call(method, args)));
        }
    }

    private static ResultValue call(Signature method, Args args) {
        ObjectNode arguments = Json.object();
        for (int i = 0; i < method.params().size(); i++) {
            if (args.has(i + 1)) {
                arguments.set(method.params().get(i).name(), JsonValues.toTree(args.get(i + 1)));
            }
        }
        try {
            return args.as(0, StandardTool.class).call(method, arguments);
        } catch (SchemaMismatch e) {
            throw Panic.of("`%s` got an invalid argument: %s", method.name(), e.error());
        }
    }
}
