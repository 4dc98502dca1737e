package dev.concerto.builtins.strings;

import dev.concerto.library.ErrorType;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.InvalidJson;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;

/** The functions of {@code std::json} that need no schema. */
public final class JsonBuiltins {
    private static final int MAX_INDENT = 100;

    private JsonBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("std::json::parse", args -> parse(args.string(0)));
        table.opaque("std::json::is_valid", args -> parse(args.string(0)).isOk());
        table.opaque("std::json::stringify", args -> Text.of(JsonValues.write(args.get(0), 0)));
        table.opaque("std::json::stringify_pretty", args -> pretty(args.get(0), args.has(1) ? args.integer(1) : 2));
    }

    private static ResultValue parse(String text) {
        try {
            return ResultValue.ok(JsonValues.parse(text));
        } catch (InvalidJson e) {
            return ResultValue.err(ErrorValue.of(ErrorType.JSON, e.getMessage()));
        }
    }

    private static Text pretty(Object value, long indent) {
        if (indent < 0 || indent > MAX_INDENT) {
            throw Panic.of(
                    "`std::json::stringify_pretty` expects an indent of 0 to %d, but got %d", MAX_INDENT, indent);
        }
        return Text.of(JsonValues.write(value, (int) indent));
    }
}
