package dev.concerto.builtins.formats;

import static java.util.stream.Collectors.joining;

import com.oracle.truffle.api.CompilerDirectives;
import dev.concerto.runtime.ProgramSite;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import dev.concerto.values.Thrown;
import dev.concerto.values.Value;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Mcode's objects and calls. An operand of the wrong kind raises a disruption, which is Mcode's exception. */
final class McodeFunctions {
    private static final ValueNotation NOTATION = new ValueNotation("null", false);

    private static final class Closure extends OpaqueValue {
        final Object code;
        final Object outer;

        Closure(Object code, Object outer) {
            super("function");
            this.code = code;
            this.outer = outer;
        }
    }

    private static final class Frame extends OpaqueValue {
        final Closure function;

        /** Null where nothing was set. */
        final @Nullable Object[] arguments;

        Frame(Closure function, int count) {
            super("frame");
            this.function = function;
            arguments = new Object[count + 1];
        }

        Object argument(long index) {
            Object given = index >= 0 && index < arguments.length ? arguments[(int) index] : null;
            return given == null ? Nil.VALUE : given;
        }
    }

    private McodeFunctions() {}

    static void register(BuiltinTable table) {
        table.inline("mcode::number", args -> expect(args, 0, Double.class, "a number"));
        table.inline("mcode::is", args -> is(args.get(0), args.integer(1)));
        table.inline("mcode::same", args -> same(args.get(0), args.get(1)));
        table.inline("mcode::less", McodeFunctions::less);
        table.inline(
                "mcode::bits", args -> bits(args.integer(0), (int) (long) args.number(1), (int) (long) args.number(2)));
        table.inline("mcode::power", args -> Math.pow(args.number(0), args.number(1)));
        table.inline(
                "mcode::concat",
                args -> expect(args, 0, Text.class, "a text").concat(expect(args, 1, Text.class, "a text")));
        table.inline("mcode::length", args -> length(args.get(0)));
        table.inline("mcode::load", McodeFunctions::load);
        table.inline("mcode::store", McodeFunctions::store);
        table.inline("mcode::push", args -> {
            array(args).push(args.get(1));
            return Nil.VALUE;
        });
        table.inline(
                "mcode::pop", args -> array(args).pop(args.site().storage()).orNil());
        registerCalls(table);
    }

    private static void registerCalls(BuiltinTable table) {
        table.inline("mcode::closure", args -> new Closure(args.get(0), args.get(1)));
        table.inline(
                "mcode::frame",
                args -> new Frame(expect(args, 0, Closure.class, "a function"), (char) args.integer(1)));
        table.inline("mcode::set_argument", args -> {
            Frame frame = expect(args, 0, Frame.class, "a frame");
            long index = args.integer(1);
            if (index < 0 || index >= frame.arguments.length) {
                throw disruption(args, 1, "an argument that its frame has room for");
            }
            frame.arguments[(int) index] = args.get(2);
            return Nil.VALUE;
        });
        table.inline("mcode::argument", args -> args.as(0, Frame.class).argument(args.integer(1)));
        table.higherOrder("mcode::invoke", (site, args) -> {
            Frame frame = expect(args, 0, Frame.class, "a frame");
            return site.callBack(frame.function.code, frame.function.outer, frame);
        });
        table.opaque("mcode::print", args -> {
            Frame frame = args.as(1, Frame.class);
            ProgramSite.context(args)
                    .console()
                    .print(IntStream.range(1, frame.arguments.length)
                            .mapToObj(
                                    index -> NOTATION.of(frame.argument(index)).string())
                            .collect(joining(" ", "", "\n")));
            return Nil.VALUE;
        });
    }

    private static <T> T expect(Args args, int index, Class<T> type, String expected) {
        Object value = args.get(index);
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        throw disruption(args, index, expected);
    }

    /** Deoptimizes first, so that this rare path does not force a hot loop to box its numbers. */
    private static Thrown disruption(Args args, int index, String expected) {
        CompilerDirectives.transferToInterpreter();
        String found = Excerpts.shorten(NOTATION.of(args.get(index)).string(), 80);
        String shown = args.get(index) instanceof Text ? Json.quote(found) : found;
        return new Thrown(Text.of("unhandled disruption: " + shown + " is not " + expected), args.site());
    }

    private static boolean is(Object value, long kind) {
        if (value instanceof Double number) {
            return kind == 1 || (kind == 0 && number % 1 == 0);
        }
        return value instanceof Text ? kind == 2 : value instanceof Boolean && kind == 3;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Object left, Object right) {
        return CellCollections.isSamePlain(left, right) || (left instanceof Value object && object == right);
    }

    private static boolean less(Args args) {
        if (args.get(0) instanceof Double left && args.get(1) instanceof Double right) {
            return args.flag(2) ? left <= right : left < right;
        }
        int order;
        if (args.get(0) instanceof Text left && args.get(1) instanceof Text right) {
            order = left.compare(right);
        } else if (args.get(0) instanceof Boolean left && args.get(1) instanceof Boolean right) {
            order = Boolean.compare(left, right);
        } else {
            throw disruption(args, 0, "comparable with the other operand");
        }
        return args.flag(2) ? order <= 0 : order < 0;
    }

    private static double bits(long operation, int left, int right) {
        return (double)
                switch ((int) operation) {
                    case 0 -> left & right;
                    case 1 -> left | right;
                    case 2 -> left ^ right;
                    case 3 -> left << right;
                    case 4 -> left >> right;
                    default -> Integer.toUnsignedLong(left >>> right);
                };
    }

    private static Object length(Object value) {
        ArrayValue array = CellCollections.array(value);
        if (array != null) {
            return (double) array.size();
        }
        return value instanceof Text text ? (Object) (double) text.length() : Nil.VALUE;
    }

    private static ArrayValue array(Args args) {
        ArrayValue array = CellCollections.arrayToChange(args.get(0));
        if (array == null) {
            throw disruption(args, 0, "an array");
        }
        return array;
    }

    /** Negative unless the key is a whole number. */
    private static long indexOf(Object key) {
        return key instanceof Double number && number == (double) number.longValue() ? number.longValue() : -1;
    }

    private static Object load(Args args) {
        long index = indexOf(args.get(1));
        ArrayValue array = CellCollections.array(args.get(0));
        if (array != null) {
            return array.find(index, args.site().storage()).orNil();
        }
        MapValue record = CellCollections.map(args.get(0));
        if (record != null) {
            return record.getOrNil(args.get(1));
        }
        Text text = expect(args, 0, Text.class, "an array, a record or a text");
        return index >= 0 && index < text.length() ? text.at((int) index) : Nil.VALUE;
    }

    private static Object store(Args args) {
        MapValue record = CellCollections.mapToChange(args.get(0));
        if (record != null) {
            record.set(args.get(1), args.get(2));
            return Nil.VALUE;
        }
        ArrayValue array = array(args);
        long index = indexOf(args.get(1));
        if (index == array.size()) {
            array.push(args.get(2));
        } else if (array.inRange(index)) {
            array.put((int) index, args.get(2));
        } else {
            throw disruption(args, 1, "an index of the array");
        }
        return Nil.VALUE;
    }
}
