package dev.concerto.builtins.effects;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.stores.Ledger;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Values;
import java.util.ArrayList;
import java.util.List;

public final class LedgerMethods {
    private LedgerMethods() {}

    public static void register(BuiltinTable table) {
        table.opaque(
                "Ledger.insert",
                VoidBuiltins.of(args -> self(args).insert(text(args, 1), keys(args, 2), text(args, 3))));
        table.opaque("Ledger.update", args -> self(args).update(text(args, 1), null, text(args, 2)));
        table.opaque("Ledger.update_keys", args -> self(args).update(text(args, 1), keys(args, 2), null));
        table.opaque("Ledger.delete", args -> self(args).delete(text(args, 1)));
        table.inline("Ledger.query", LedgerMethods::self);
        table.opaque("Ledger.from_identifier", args -> self(args).withWords(text(args, 1)));
        table.opaque("Ledger.from_key", args -> self(args).withAnyKey(List.of(text(args, 1))));
        table.opaque("Ledger.from_any_keys", args -> self(args).withAnyKey(keys(args, 1)));
        table.opaque("Ledger.from_exact_keys", args -> self(args).withAllKeys(keys(args, 1)));
        table.opaque("Ledger.entries", args -> self(args).all());
        table.opaque("Ledger.identifiers", args -> self(args).identifiers());
        table.opaque("Ledger.len", args -> (long) self(args).size());
        table.opaque("Ledger.is_empty", args -> self(args).size() == 0);
        table.opaque("Ledger.clear", VoidBuiltins.of(args -> self(args).clear()));
        table.opaque("Ledger.scope", args -> self(args).scope(text(args, 1)));
    }

    private static Ledger self(Args args) {
        return args.as(0, Ledger.class);
    }

    /** Accepts any value in its display form, because programs for the reference implementation rely on that. */
    private static String text(Args args, int index) {
        return Values.display(args.get(index));
    }

    private static List<String> keys(Args args, int index) {
        if (!(args.get(index) instanceof ArrayValue given)) {
            return List.of(text(args, index));
        }
        List<String> keys = new ArrayList<>(given.size());
        for (int i = 0; i < given.size(); i++) {
            keys.add(Values.display(given.get(i)));
        }
        return keys;
    }
}
