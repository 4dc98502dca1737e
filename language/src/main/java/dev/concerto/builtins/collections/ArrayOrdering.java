package dev.concerto.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Values;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Sorting, and the least and greatest element. */
public final class ArrayOrdering {
    private ArrayOrdering() {}

    public static void register(BuiltinTable table) {
        table.opaque("Array.sort", args -> ArrayBuiltins.replace(args, ascending(args)));
        table.opaque("Array.sorted", ArrayOrdering::ascending);
        table.higherOrder(
                "Array.sort_by",
                (site, args) -> ArrayBuiltins.replace(
                        args, arrayOf(MergeSort.byCallback(args.array(0).toArray(), site, args.get(1)))));
        table.higherOrder(
                "Array.sort_by_key",
                (site, args) -> ArrayBuiltins.replace(args, byKeys(args.array(0), ArrayLoops.map(site, args), site)));
        table.opaque("Array.min", args -> extreme(args.array(0), args.array(0), -1, args.site()));
        table.opaque("Array.max", args -> extreme(args.array(0), args.array(0), 1, args.site()));
        table.higherOrder(
                "Array.min_by_key", (site, args) -> extreme(args.array(0), ArrayLoops.map(site, args), -1, site));
        table.higherOrder(
                "Array.max_by_key", (site, args) -> extreme(args.array(0), ArrayLoops.map(site, args), 1, site));
        for (String type : List.of("Int", "Float", "String")) {
            table.inline(type + ".cmp", args ->
                    (long) Integer.signum(Values.compare(args.get(0), args.get(1), args.site())));
        }
    }

    /** The first element with the least key, or with the greatest if {@code sign} is positive. */
    @TruffleBoundary
    private static OptionValue extreme(ArrayValue array, ArrayValue keys, int sign, Node place) {
        int best = 0;
        for (int i = 1; i < keys.size(); i++) {
            if (Integer.signum(Values.compare(keys.get(i), keys.get(best), place)) == sign) {
                best = i;
            }
        }
        return OptionValue.of(keys.size() == 0 ? null : array.get(best));
    }

    private static ArrayValue ascending(Args args) {
        ArrayValue array = args.array(0);
        if (array.holdsLongs()) {
            long[] numbers = Arrays.copyOf(array.longs(), array.size());
            Arrays.sort(numbers);
            return ArrayValue.ofLongs(numbers);
        }
        return byKeys(array, array, args.site());
    }

    @TruffleBoundary
    @BytecodeInterpreterSwitch
    private static ArrayValue byKeys(ArrayValue array, ArrayValue keys, Node place) {
        Object[] any = keys.holdsObjects() ? keys.objects() : null;

        int[] order = MergeSort.order(
                keys.size(), any != null ? (a, b) -> Values.compare(any[a], any[b], place) : byRank(ranks(keys)));
        return ArrayBuiltins.generate(order.length, i -> array.get(order[i]));
    }

    /** Maps Floats to longs that sort in the same order, with both zeros equal and NaN last. */
    private static long[] ranks(ArrayValue numbers) {
        if (numbers.holdsLongs()) {
            return numbers.longs();
        }
        long[] ranks = new long[numbers.size()];
        for (int i = 0; i < ranks.length; i++) {
            long bits = Double.doubleToLongBits(numbers.doubles()[i] + 0.0);
            ranks[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
        }
        return ranks;
    }

    private static IntBinaryOperator byRank(long[] ranks) {
        return (a, b) -> Long.compare(ranks[a], ranks[b]);
    }

    @TruffleBoundary
    private static ArrayValue arrayOf(Object[] elements) {
        return ArrayBuiltins.generate(elements.length, i -> elements[i]);
    }
}
