package dev.concerto.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.LoopNode;
import dev.concerto.runtime.calls.CallSite;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** Stable merge sorts. The JDK's sort throws on an inconsistent comparator, and cannot inline a guest callback. */
final class MergeSort {
    private MergeSort() {}

    /** Sorts by the callback, and gives either {@code items} or a new array. It has no recursion, so that it can be inlined. */
    static Object[] byCallback(Object[] items, CallSite site, Object compare) {
        Object[] from = items;
        Object[] to = new Object[items.length];
        for (int width = 1; width < items.length; width *= 2) {
            for (int start = 0; start < items.length; start += 2 * width) {
                TruffleSafepoint.poll(site);
                merge(from, to, start, width, site, compare);
            }
            Object[] merged = to;
            to = from;
            from = merged;
            LoopNode.reportLoopCount(site, items.length);
        }
        return from;
    }

    private static void merge(Object[] from, Object[] to, int start, int width, CallSite site, Object compare) {
        int middle = Math.min(start + width, from.length);
        int end = Math.min(middle + width, from.length);
        int left = start;
        int right = middle;
        for (int next = start; next < end; next++) {
            boolean rightFirst = left == middle
                    || (right < end && isNegative(site.callBack(compare, from[right], from[left]), site));
            to[next] = rightFirst ? from[right++] : from[left++];
        }
    }

    private static boolean isNegative(Object order, CallSite site) {
        if (order instanceof Long whole) {
            return whole < 0;
        }
        if (order instanceof Double fractional) {
            return fractional < 0;
        }
        CompilerDirectives.transferToInterpreter();
        throw Panic.at(site, "`Array.sort_by` expects `compare` to give Int, but got %s", Values.typeName(order));
    }

    /** The indices below {@code count}, sorted by {@code compare}. */
    static int[] order(int count, IntBinaryOperator compare) {
        int[] from = new int[count];
        int[] to = new int[count];
        Arrays.setAll(from, i -> i);
        for (int width = 1; width < count; width *= 2) {
            for (int start = 0; start < count; start += 2 * width) {
                int middle = Math.min(start + width, count);
                int end = Math.min(middle + width, count);
                for (int left = start, right = middle, next = start; next < end; next++) {
                    to[next] = left == middle || (right < end && compare.applyAsInt(from[right], from[left]) < 0)
                            ? from[right++]
                            : from[left++];
                }
            }
            int[] merged = to;
            to = from;
            from = merged;
        }
        return from;
    }
}
