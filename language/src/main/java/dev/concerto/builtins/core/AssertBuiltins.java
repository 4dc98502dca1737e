package dev.concerto.builtins.core;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.Equality;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;

public final class AssertBuiltins {
    private AssertBuiltins() {}

    public static void register(BuiltinTable table) {
        table.opaque("assert", args -> {
            if (!Values.isTruthy(args.get(0))) {
                throw failure(args.get(1), "expected truthy value, got " + shown(args, 0));
            }
            return Nil.VALUE;
        });
        table.opaque("assert_eq", args -> {
            if (!Equality.equal(args.get(0), args.get(1))) {
                throw failure(args.get(2), shown(args, 0) + " != " + shown(args, 1));
            }
            return Nil.VALUE;
        });
        table.opaque("assert_ne", args -> {
            if (Equality.equal(args.get(0), args.get(1))) {
                throw failure(args.get(2), shown(args, 0) + " == " + shown(args, 1) + " (expected not equal)");
            }
            return Nil.VALUE;
        });
    }

    private static String shown(Args args, int index) {
        return Values.describe(args.get(index));
    }

    private static Panic failure(Object ownMessage, String standardMessage) {
        return Panic.of(
                "assertion failed: %s", ownMessage instanceof Nil ? standardMessage : Values.display(ownMessage));
    }
}
