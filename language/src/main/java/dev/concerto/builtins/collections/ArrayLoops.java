package dev.concerto.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.LoopNode;
import dev.concerto.runtime.calls.Args;
import dev.concerto.runtime.calls.BuiltinTable;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.Nil;
import dev.concerto.values.OptionValue;
import dev.concerto.values.Panic;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import dev.concerto.values.Values;

/** The methods that call back once for each element. They are inlined, so that the callback can be. */
public final class ArrayLoops {
    /** The initial capacity of a filter's result. */
    private static final int FIRST_ROOM = 128;

    private ArrayLoops() {}

    public static void register(BuiltinTable table) {
        table.higherOrder("Array.map", ArrayLoops::map);
        table.higherOrder("Array.flat_map", ArrayLoops::flatMap);
        table.higherOrder("Array.filter", ArrayLoops::filter);
        table.higherOrder("Array.filter_map", ArrayLoops::filterMap);
        table.higherOrder("Array.partition", ArrayLoops::partition);
        table.higherOrder("Array.reduce", ArrayLoops::reduce);
        table.higherOrder("Array.fold", ArrayLoops::reduce);
        table.higherOrder("Array.for_each", ArrayLoops::forEach);
        table.higherOrder(
                "Array.find", (site, args) -> args.array(0).find(firstWhere(site, args, true), site.storage()));
        table.higherOrder("Array.position", (site, args) -> ArrayBuiltins.foundAt(firstWhere(site, args, true)));
        table.higherOrder("Array.any", (site, args) -> firstWhere(site, args, true) >= 0);
        table.higherOrder("Array.all", (site, args) -> firstWhere(site, args, false) < 0);
    }

    /** Calls back for one element. The task can be cancelled here. */
    static Object visit(CallSite site, Args args, Object element) {
        TruffleSafepoint.poll(site);
        return site.callBack(args.get(1), element);
    }

    static ArrayValue map(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        ArrayValue mapped = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            mapped.push(visit(site, args, site.storage().element(array, i)), array.size());
        }
        LoopNode.reportLoopCount(site, array.size());
        return mapped;
    }

    private static Object flatMap(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        ArrayValue joined = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object part = visit(site, args, site.storage().element(array, i));
            if (!(part instanceof ArrayValue elements)) {
                CompilerDirectives.transferToInterpreter();
                throw Panic.at(site, "`Array.flat_map` expects `f` to give Array, but got %s", Values.typeName(part));
            }
            joined.append(elements);
        }
        LoopNode.reportLoopCount(site, array.size());
        return joined;
    }

    private static Object filter(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        ArrayValue kept = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object element = site.storage().element(array, i);
            if (Values.isTruthy(visit(site, args, element))) {
                kept.push(element, Math.min(array.size() - i, FIRST_ROOM));
            }
        }
        LoopNode.reportLoopCount(site, array.size());
        return kept;
    }

    private static Object filterMap(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        ArrayValue kept = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object given = visit(site, args, site.storage().element(array, i));
            if (given instanceof OptionValue option) {
                if (option.isSome()) {
                    kept.push(option.orNil());
                }
            } else if (!(given instanceof Nil)) {
                kept.push(given);
            }
        }
        LoopNode.reportLoopCount(site, array.size());
        return kept;
    }

    private static Object partition(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        ArrayValue passed = new ArrayValue();
        ArrayValue failed = new ArrayValue();
        for (int i = 0; i < array.size(); i++) {
            Object element = site.storage().element(array, i);
            (Values.isTruthy(visit(site, args, element)) ? passed : failed).push(element);
        }
        LoopNode.reportLoopCount(site, array.size());
        return ArrayValue.pair(passed, failed);
    }

    private static Object reduce(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        Object total = args.get(1);
        for (int i = 0; i < array.size(); i++) {
            TruffleSafepoint.poll(site);
            total = site.callBack(args.get(2), total, site.storage().element(array, i));
        }
        LoopNode.reportLoopCount(site, array.size());
        return total;
    }

    private static Object forEach(CallSite site, Args args) {
        ArrayValue array = args.array(0);
        for (int i = 0; i < array.size(); i++) {
            // The callback's result is discarded, so a raised Err is thrown rather than lost.
            if (visit(site, args, site.storage().element(array, i)) instanceof ResultValue result
                    && result.raisedAt() != null) {
                throw new Thrown(result.value(), result.raisedAt());
            }
        }
        LoopNode.reportLoopCount(site, array.size());
        return Nil.VALUE;
    }

    /** The index of the first element for which the test gives {@code verdict}, or -1. */
    private static int firstWhere(CallSite site, Args args, boolean verdict) {
        ArrayValue array = args.array(0);
        int index = 0;
        while (index < array.size()
                && Values.isTruthy(visit(site, args, site.storage().element(array, index))) != verdict) {
            index++;
        }
        LoopNode.reportLoopCount(site, index);
        return index < array.size() ? index : -1;
    }
}
