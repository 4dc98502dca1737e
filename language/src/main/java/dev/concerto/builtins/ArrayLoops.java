package dev.concerto.builtins;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.LoopNode;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;

/** The methods that call back once for each element. They are inlined, so that the callback can be. */
final class ArrayLoops {
    private ArrayLoops() {}

    static void register(BuiltinTable table) {
        table.inline("Array.map", ArrayLoops::map);
        table.inline("Array.flat_map", ArrayLoops::flatMap);
        table.inline("Array.filter", ArrayLoops::filter);
        table.inline("Array.reduce", ArrayLoops::reduce);
        table.inline("Array.fold", ArrayLoops::reduce);
        table.inline("Array.for_each", ArrayLoops::forEach);
        table.inline("Array.find", args -> args.array(0).find(firstWhere(args, true)));
        table.inline("Array.position", args -> ArrayBuiltins.foundAt(firstWhere(args, true)));
        table.inline("Array.any", args -> firstWhere(args, true) >= 0);
        table.inline("Array.all", args -> firstWhere(args, false) < 0);
    }

    /** One round of a loop: the task can be cancelled here. */
    static Object visit(Args args, Object element) {
        TruffleSafepoint.poll(args.site());
        return args.call(1, element);
    }

    private static Object map(Args args) {
        ArrayValue array = args.array(0);
        ArrayValue mapped = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            mapped.push(visit(args, array.get(i)));
        }
        LoopNode.reportLoopCount(args.site(), array.size());
        return mapped;
    }

    private static Object flatMap(Args args) {
        ArrayValue array = args.array(0);
        ArrayValue joined = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object part = visit(args, array.get(i));
            if (!(part instanceof ArrayValue elements)) {
                CompilerDirectives.transferToInterpreter();
                throw Panic.at(
                        args.site(), "`Array.flat_map` expects `f` to give Array, but got %s", Values.typeName(part));
            }
            ArrayBuiltins.append(joined, elements);
        }
        LoopNode.reportLoopCount(args.site(), array.size());
        return joined;
    }

    private static Object filter(Args args) {
        ArrayValue array = args.array(0);
        ArrayValue kept = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object element = array.get(i);
            if (Values.isTruthy(visit(args, element))) {
                kept.push(element);
            }
        }
        LoopNode.reportLoopCount(args.site(), array.size());
        return kept;
    }

    private static Object reduce(Args args) {
        ArrayValue array = args.array(0);
        Object total = args.get(1);
        for (int i = 0; i < array.size(); i++) {
            TruffleSafepoint.poll(args.site());
            total = args.call(2, total, array.get(i));
        }
        LoopNode.reportLoopCount(args.site(), array.size());
        return total;
    }

    private static Object forEach(Args args) {
        ArrayValue array = args.array(0);
        for (int i = 0; i < array.size(); i++) {
            // Nobody sees the callback's result, and a failure is never dropped.
            if (visit(args, array.get(i)) instanceof ResultValue result && result.raisedAt() != null) {
                throw new Thrown(result.value(), result.raisedAt());
            }
        }
        LoopNode.reportLoopCount(args.site(), array.size());
        return Nil.VALUE;
    }

    /** The index of the first element for which the test gives {@code verdict}, or -1. */
    private static int firstWhere(Args args, boolean verdict) {
        ArrayValue array = args.array(0);
        int index = 0;
        while (index < array.size() && Values.isTruthy(visit(args, array.get(index))) != verdict) {
            index++;
        }
        LoopNode.reportLoopCount(args.site(), index);
        return index < array.size() ? index : -1;
    }
}
