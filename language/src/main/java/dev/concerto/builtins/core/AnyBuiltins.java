package dev.concerto.builtins.core;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.Builtin;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** The built-ins that apply to values of many types. */
public final class AnyBuiltins {
    private AnyBuiltins() {}

    public static void register(BuiltinTable table) {
        table.inline("len", args -> length(args, table));
        table.inline("typeof", args -> Text.of(Values.typeName(args.get(0))));
        table.inline("Any.to_string", args -> Values.text(args.get(0)));
        table.inline("Any.clone", args -> CopyOnWrite.share(args.get(0)));
    }

    private static Object length(Args args, BuiltinTable table) {
        Object value = args.get(0);
        if (value instanceof ArrayValue array) {
            return (long) array.size();
        }
        if (value instanceof Text text) {
            return (long) text.length();
        }
        if (value instanceof MapValue map) {
            return (long) map.size();
        }
        return value instanceof RangeValue range ? (Object) range.length() : lengthByMethod(value, args.site(), table);
    }

    @TruffleBoundary
    private static Object lengthByMethod(Object value, CallSite site, BuiltinTable table) {
        Signature signature = Library.STANDARD.method(Values.libraryType(value), "len");
        Builtin method = signature == null ? null : table.find(signature.name());
        if (method == null) {
            throw Panic.at(site, "`len` expects a string or a collection, but got %s", Values.typeName(value));
        }
        return method.call(site, new Object[] {value});
    }
}
