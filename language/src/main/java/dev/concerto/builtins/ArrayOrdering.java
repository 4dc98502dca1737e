package dev.concerto.builtins;

import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.Arrays;
import java.util.Comparator;

/** Sorting, and the least and greatest element. */
final class ArrayOrdering {
    private ArrayOrdering() {}

    static void register(BuiltinTable table) {
        table.opaque("Array.sort", args -> ArrayBuiltins.replace(args, ascending(args)));
        table.opaque("Array.sorted", ArrayOrdering::ascending);
        table.opaque(
                "Array.sort_by",
                args -> ArrayBuiltins.replace(args, sorted(args.array(0), (a, b) -> askProgram(args, a, b))));
        table.opaque("Array.sort_by_key", args -> ArrayBuiltins.replace(args, byKey(args)));
        table.opaque(
                "Array.min",
                args -> OptionValue.of(args.array(0).stream().min(natural(args)).orElse(null)));
        table.opaque(
                "Array.max",
                args -> OptionValue.of(args.array(0).stream().max(natural(args)).orElse(null)));
    }

    private static Comparator<Object> natural(Args args) {
        return (a, b) -> Values.compare(a, b, args.site());
    }

    private static ArrayValue ascending(Args args) {
        ArrayValue array = args.array(0);
        if (!array.holdsLongs()) {
            return sorted(array, natural(args));
        }
        long[] numbers = Arrays.copyOf(array.longs(), array.size());
        Arrays.sort(numbers);
        return ArrayValue.ofLongs(numbers);
    }

    private static ArrayValue byKey(Args args) {
        record Keyed(Object key, Object element) {}
        Keyed[] keyed = args.array(0).stream()
                .map(element -> new Keyed(ArrayLoops.visit(args.site(), args, element), element))
                .toArray(Keyed[]::new);
        MergeSort.sort(keyed, Comparator.comparing(Keyed::key, natural(args)));
        return ArrayBuiltins.generate(keyed.length, i -> keyed[i].element());
    }

    private static ArrayValue sorted(ArrayValue array, Comparator<Object> order) {
        Object[] elements = array.stream().toArray();
        MergeSort.sort(elements, order);
        return ArrayValue.of(Arrays.asList(elements));
    }

    private static int askProgram(Args args, Object a, Object b) {
        Object order = args.call(1, a, b);
        if (order instanceof Number number) {
            return (int) Math.signum(number.doubleValue());
        }
        throw Panic.of("`Array.sort_by` expects `compare` to give Int, but got %s", Values.typeName(order));
    }
}
