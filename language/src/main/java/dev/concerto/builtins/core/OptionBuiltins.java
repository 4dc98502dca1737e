package dev.concerto.builtins.core;

import com.oracle.truffle.api.CompilerDirectives;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Values;

public final class OptionBuiltins {
    private OptionBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Some", args -> OptionValue.some(args.get(0)));
        table.inline("Option.is_some", OptionBuiltins::isSome);
        table.inline("Option.is_none", args -> !isSome(args));
        table.inline("Option.unwrap", OptionBuiltins::insist);
        table.inline("Option.expect", OptionBuiltins::insist);
        table.inline("Option.unwrap_or", args -> isSome(args) ? content(args) : args.get(1));
        table.higherOrder(
                "Option.unwrap_or_else", (site, args) -> isSome(args) ? content(args) : site.callBack(args.get(1)));
        table.higherOrder("Option.map", (site, args) -> OptionValue.of(isSome(args) ? applied(site, args) : null));
        table.higherOrder(
                "Option.map_or",
                (site, args) -> isSome(args) ? site.callBack(args.get(2), content(args)) : args.get(1));
        table.higherOrder(
                "Option.ok_or_else",
                (site, args) ->
                        isSome(args) ? ResultValue.ok(content(args)) : ResultValue.err(site.callBack(args.get(1))));
        table.higherOrder("Option.and_then", (site, args) -> isSome(args) ? applied(site, args) : OptionValue.none());
        table.higherOrder("Option.or_else", (site, args) -> isSome(args) ? args.get(0) : site.callBack(args.get(1)));
        table.higherOrder(
                "Option.filter",
                (site, args) ->
                        isSome(args) && Values.isTruthy(applied(site, args)) ? args.get(0) : OptionValue.none());
        table.inline(
                "Option.ok_or", args -> isSome(args) ? ResultValue.ok(content(args)) : ResultValue.err(args.get(1)));
    }

    private static boolean isSome(Args args) {
        return args.as(0, OptionValue.class).isSome();
    }

    private static Object content(Args args) {
        return args.as(0, OptionValue.class).orNil();
    }

    private static Object applied(CallSite site, Args args) {
        return site.callBack(args.get(1), content(args));
    }

    private static Object insist(Args args) {
        if (!isSome(args)) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.at(args.site(), "%s", args.has(1) ? args.string(1) : "called unwrap() on None");
        }
        return content(args);
    }
}
