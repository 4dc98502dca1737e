package dev.concerto.builtins;

import java.util.Comparator;

/** A stable sort that takes any comparator. The JDK's throws when it finds one inconsistent. */
final class MergeSort {
    private MergeSort() {}

    static <T> void sort(T[] items, Comparator<? super T> order) {
        sort(items, items.clone(), 0, items.length, order);
    }

    private static <T> void sort(T[] items, T[] spare, int from, int to, Comparator<? super T> order) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(items, spare, from, middle, order);
        sort(items, spare, middle, to, order);
        System.arraycopy(items, from, spare, from, middle - from);
        int left = from;
        int right = middle;
        for (int next = from; left < middle; next++) {
            boolean rightFirst = right < to && order.compare(items[right], spare[left]) < 0;
            items[next] = rightFirst ? items[right++] : spare[left++];
        }
    }
}
