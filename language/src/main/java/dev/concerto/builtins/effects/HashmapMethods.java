package dev.concerto.builtins.effects;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Values;

public final class HashmapMethods {
    private HashmapMethods() {}

    public static void register(BuiltinTable table) {
        table.inline("HashMap.get", args -> OptionValue.of(self(args).get(args.get(1))));
        table.inline("HashMap.has", args -> self(args).get(args.get(1)) != null);
        table.higherOrder("HashMap.set", (site, args) -> {
            self(args).set(args.get(1), args.get(2), site);
            return Nil.VALUE;
        });
        table.opaque("HashMap.delete", args -> self(args).delete(args.get(1)));
        table.opaque("HashMap.keys", args -> self(args).snapshot().keys());
        table.opaque("HashMap.values", args -> self(args).snapshot().values());
        table.opaque("HashMap.entries", args -> self(args).snapshot().pairs());
        table.opaque("HashMap.len", args -> (long) self(args).size());
        table.opaque("HashMap.is_empty", args -> self(args).size() == 0);
        table.opaque("HashMap.clear", VoidBuiltins.of(args -> self(args).clear()));
        table.opaque("HashMap.query", HashmapMethods::query);
        table.opaque("HashMap.find", HashmapMethods::find);
        table.opaque("HashMap.scope", args -> self(args).scope(args.string(1)));
        table.opaque("HashMap.set_many", VoidBuiltins.of(args -> self(args).setMany(args.map(1))));
        table.opaque("HashMap.get_many", HashmapMethods::getMany);
        table.opaque(
                "HashMap.on_change",
                VoidBuiltins.of(args -> self(args).watch(args.get(1), args.as(2, FunctionValue.class))));
        table.opaque(
                "HashMap.on_any_change",
                VoidBuiltins.of(args -> self(args).watch(null, args.as(1, FunctionValue.class))));
        table.opaque("HashMap.as_ref", HashmapMethods::self);
    }

    private static Hashmap self(Args args) {
        return args.as(0, Hashmap.class);
    }

    private static MapValue query(Args args) {
        MapValue found = new MapValue();
        self(args).snapshot().forEach((key, value) -> {
            if (Values.isTruthy(args.call(1, key, value))) {
                found.set(key, value);
            }
        });
        return found;
    }

    private static OptionValue find(Args args) {
        for (Object entry : self(args).snapshot().pairs()) {
            ArrayValue pair = (ArrayValue) entry;
            if (Values.isTruthy(args.call(1, pair.get(0), pair.get(1)))) {
                return OptionValue.some(pair);
            }
        }
        return OptionValue.none();
    }

    private static MapValue getMany(Args args) {
        MapValue found = new MapValue();
        args.array(1).forEach(key -> found.set(key, OptionValue.of(self(args).get(key))));
        return found;
    }
}
