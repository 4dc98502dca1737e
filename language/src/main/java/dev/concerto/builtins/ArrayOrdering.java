package dev.concerto.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Values;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Sorting, and the least and greatest element. */
final class ArrayOrdering {
    private ArrayOrdering() {}

    static void register(BuiltinTable table) {
        table.opaque("Array.sort", args -> ArrayBuiltins.replace(args, ascending(args)));
        table.opaque("Array.sorted", ArrayOrdering::ascending);
        table.higherOrder(
                "Array.sort_by",
                (site, args) -> ArrayBuiltins.replace(
                        args, arrayOf(MergeSort.byCallback(args.array(0).toArray(), site, args.get(1)))));
        table.higherOrder(
                "Array.sort_by_key",
                (site, args) -> ArrayBuiltins.replace(args, byKeys(args.array(0), ArrayLoops.map(site, args), site)));
        table.opaque("Array.min", args -> extreme(args, -1));
        table.opaque("Array.max", args -> extreme(args, 1));
    }

    /** The first of the least, or with a positive sign of the greatest. */
    private static OptionValue extreme(Args args, int sign) {
        ArrayValue array = args.array(0);
        Object best = null;
        for (int i = 0; i < array.size(); i++) {
            Object element = array.get(i);
            if (best == null || Integer.signum(Values.compare(element, best, args.site())) == sign) {
                best = element;
            }
        }
        return OptionValue.of(best);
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

    /** Floats as Ints in the same order, with both zeros equal and NaN last. */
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
