package dev.concerto.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Equality;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.function.IntFunction;

/** The methods of arrays that take no callback and do not sort. */
public final class ArrayBuiltins {
    private ArrayBuiltins() {}

    public static void register(BuiltinTable table) {
        registerQueries(table);
        registerChanges(table);
        registerDerivations(table);
    }

    private static void registerQueries(BuiltinTable table) {
        table.inline("Array.len", args -> (long) args.array(0).size());
        table.inline("Array.is_empty", args -> args.array(0).size() == 0);
        table.higherOrder("Array.get", (site, args) -> args.array(0).find(args.integer(1), site.storage()));
        table.higherOrder("Array.first", (site, args) -> args.array(0).find(0, site.storage()));
        table.higherOrder(
                "Array.last", (site, args) -> args.array(0).find(args.array(0).size() - 1L, site.storage()));
        table.inline("Array.contains", args -> indexOf(args.array(0), args.get(1)) >= 0);
        table.inline("Array.index_of", args -> foundAt(indexOf(args.array(0), args.get(1))));
        table.opaque("Array.sum", args -> sum(args.array(0)));
    }

    private static void registerChanges(BuiltinTable table) {
        table.inline("Array.push", args -> {
            args.array(0).push(args.get(1));
            return Nil.VALUE;
        });
        table.higherOrder("Array.pop", (site, args) -> args.array(0).pop(site.storage()));
        table.opaque("Array.insert", args -> {
            ArrayValue array = args.array(0);
            array.insert(args.integer(1) == array.size() ? array.size() : index(args, 1), args.get(2));
            return Nil.VALUE;
        });
        table.opaque("Array.remove", args -> args.array(0).remove(index(args, 1)));
        table.inline("Array.swap", args -> {
            args.array(0).swap(index(args, 1), index(args, 2));
            return Nil.VALUE;
        });
        table.opaque("Array.extend", args -> {
            args.array(0).append(args.array(1));
            return Nil.VALUE;
        });
        table.inline("Array.clear", args -> replace(args, new ArrayValue()));
        table.opaque("Array.dedup", args -> replace(args, withoutRepeats(args.array(0))));
        table.opaque("Array.reverse", args -> replace(args, reversed(args.array(0))));
    }

    private static void registerDerivations(BuiltinTable table) {
        table.opaque("Array.reversed", args -> reversed(args.array(0)));
        table.opaque("Array.take", args -> args.array(0).slice(0, args.integer(1)));
        table.opaque("Array.skip", args -> args.array(0).slice(args.integer(1), Long.MAX_VALUE));
        table.opaque("Array.chunks", args -> chunks(args.array(0), args.integer(1)));
        table.opaque("Array.repeat", args -> repeat(args.array(0), args.integer(1)));
        table.opaque("Array.enumerate", args -> {
            ArrayValue array = args.array(0);
            return generate(array.size(), i -> ArrayValue.pair((long) i, array.get(i)));
        });
        table.opaque("Array.zip", args -> {
            ArrayValue left = args.array(0);
            ArrayValue right = args.array(1);
            return generate(Math.min(left.size(), right.size()), i -> ArrayValue.pair(left.get(i), right.get(i)));
        });
    }

    /** An index as an Option, where a negative one means that nothing was found. */
    public static OptionValue foundAt(long index) {
        return index < 0 ? OptionValue.none() : OptionValue.some(index);
    }

    /** Gives the receiver the content of a new array. */
    static Object replace(Args args, ArrayValue content) {
        args.array(0).replaceWith(content);
        return Nil.VALUE;
    }

    public static ArrayValue generate(long count, IntFunction<Object> element) {
        int size = ArrayValue.checkedSize(count);
        ArrayValue array = new ArrayValue();
        for (int i = 0; i < size; i++) {
            array.push(element.apply(i), size);
        }
        return array;
    }

    private static int index(Args args, int position) {
        long index = args.integer(position);
        if (!args.array(0).inRange(index)) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.outOfRange(args.site(), index, args.array(0).size());
        }
        return (int) index;
    }

    @TruffleBoundary
    private static int indexOf(ArrayValue array, Object value) {
        if (array.holdsLongs() && value instanceof Long number) {
            return indexOf(array.longs(), array.size(), number);
        }
        for (int i = 0; i < array.size(); i++) {
            if (Equality.equal(array.get(i), value)) {
                return i;
            }
        }
        return -1;
    }

    private static int indexOf(long[] numbers, int size, long wanted) {
        for (int i = 0; i < size; i++) {
            if (numbers[i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    private static Object sum(ArrayValue array) {
        if (array.holdsLongs()) {
            return sum(array.longs(), array.size());
        }
        long whole = 0;
        double fractional = 0;
        boolean allInts = true;
        for (int i = 0; i < array.size(); i++) {
            if (!(array.get(i) instanceof Number number)) {
                throw Panic.of("`Array.sum` expects numbers, but element %d is %s", i, Values.typeName(array.get(i)));
            }
            allInts &= number instanceof Long;
            whole += number.longValue();
            fractional += number.doubleValue();
        }
        return allInts ? (Object) whole : (Object) fractional;
    }

    private static long sum(long[] numbers, int size) {
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += numbers[i];
        }
        return sum;
    }

    private static ArrayValue reversed(ArrayValue array) {
        return generate(array.size(), i -> array.get(array.size() - 1 - i));
    }

    private static ArrayValue withoutRepeats(ArrayValue array) {
        ArrayValue kept = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            if (i == 0 || !Equality.equal(array.get(i), array.get(i - 1))) {
                kept.push(array.get(i));
            }
        }
        return kept;
    }

    private static ArrayValue chunks(ArrayValue array, long size) {
        if (size <= 0) {
            throw Panic.of("`Array.chunks` expects a positive size, but got %d", size);
        }
        return generate(Math.ceilDiv(array.size(), size), i -> array.slice(i * size, i * size + size));
    }

    private static ArrayValue repeat(ArrayValue array, long count) {
        long times = Math.clamp(count, 0, Integer.MAX_VALUE);
        return array.repeated(ArrayValue.checkedSize(times * array.size()));
    }
}
