package dev.concerto.builtins.core;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.ErrorValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

public final class ResultBuiltins {
    private ResultBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("Ok", args -> ResultValue.ok(args.get(0)));
        table.inline("Err", args -> ResultValue.err(args.get(0)));
        table.inline("Result.is_ok", ResultBuiltins::isOk);
        table.inline("Result.is_err", args -> !isOk(args));
        table.inline("Result.unwrap", args -> insist(args, true, "called unwrap() on %s"));
        table.inline("Result.unwrap_err", args -> insist(args, false, "called unwrap_err() on %s"));
        table.inline("Result.expect", ResultBuiltins::expect);
        table.inline("Result.unwrap_or", args -> isOk(args) ? content(args) : args.get(1));
        table.higherOrder("Result.unwrap_or_else", (site, args) -> isOk(args) ? content(args) : applied(site, args));
        table.higherOrder("Result.map", (site, args) -> isOk(args) ? ResultValue.ok(applied(site, args)) : self(args));
        table.higherOrder(
                "Result.map_err", (site, args) -> isOk(args) ? self(args) : withError(args, applied(site, args)));
        table.higherOrder("Result.and_then", (site, args) -> isOk(args) ? applied(site, args) : self(args));
        table.higherOrder("Result.or_else", (site, args) -> isOk(args) ? self(args) : applied(site, args));
        table.inline("Result.ok", args -> OptionValue.of(isOk(args) ? content(args) : null));
        table.inline("Result.err", args -> OptionValue.of(isOk(args) ? null : content(args)));
        table.inline(
                "Result.context",
                args -> isOk(args) ? self(args) : withError(args, inContext(content(args), args.string(1))));
    }

    private static ResultValue self(Args args) {
        return args.as(0, ResultValue.class);
    }

    private static boolean isOk(Args args) {
        return self(args).isOk();
    }

    private static Object content(Args args) {
        return self(args).value();
    }

    private static Object applied(CallSite site, Args args) {
        return site.callBack(args.get(1), content(args));
    }

    /** Replaces the error. An Err that was raised stays so, and is still thrown if it is discarded. */
    private static ResultValue withError(Args args, Object error) {
        return ResultValue.raised(error, self(args).raisedAt());
    }

    private static Object insist(Args args, boolean ok, String complaint) {
        if (isOk(args) != ok) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.at(args.site(), complaint, Values.describe(self(args)));
        }
        return content(args);
    }

    private static Object expect(Args args) {
        if (!isOk(args)) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.at(args.site(), "%s: %s", args.string(1), Values.display(content(args)));
        }
        return content(args);
    }

    @TruffleBoundary
    private static Object inContext(Object error, String context) {
        String prefix = context + ": ";
        return switch (error) {
            case ErrorValue builtin -> builtin.withMessage(prefix + builtin.message());
            case StructValue struct -> struct.withContext(prefix);
            default -> Text.of(prefix + Values.display(error));
        };
    }
}
