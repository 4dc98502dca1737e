package dev.concerto.builtins.collections;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;

public final class MapBuiltins {
    private MapBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Map::new", _ -> new MapValue());
        table.inline("Map.len", args -> (long) args.map(0).size());
        table.inline("Map.is_empty", args -> args.map(0).size() == 0);
        table.inline("Map.get", args -> OptionValue.of(args.map(0).get(args.get(1))));
        table.inline("Map.has", MapBuiltins::has);
        table.inline("Map.contains_key", MapBuiltins::has);
        table.inline("Map.set", args -> {
            args.map(0).set(args.get(1), args.get(2));
            return Nil.VALUE;
        });
        table.inline("Map.insert", args -> OptionValue.of(args.map(0).set(args.get(1), args.get(2))));
        table.inline("Map.delete", args -> args.map(0).remove(args.get(1)) != null);
        table.inline("Map.remove", args -> OptionValue.of(args.map(0).remove(args.get(1))));
        table.inline("Map.clear", args -> {
            args.map(0).clear();
            return Nil.VALUE;
        });
        table.inline("Map.keys", args -> args.map(0).keys());
        table.inline("Map.values", args -> args.map(0).values());
        table.inline("Map.entries", args -> args.map(0).pairs());
    }

    private static boolean has(Args args) {
        return args.map(0).get(args.get(1)) != null;
    }
}
