package dev.concerto.launcher.report;

import java.util.ArrayList;
import java.util.List;

/** Collapses direct or mutual recursion in a stack trace to one cycle and a repeat count. */
final class RepeatedFrames {
    private static final int LONGEST_CYCLE = 16;
    private static final int FEWEST_ROUNDS = 3;

    private RepeatedFrames() {}

    static List<String> collapse(List<String> frames) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < frames.size()) {
            start += appendNext(frames.subList(start, frames.size()), lines);
        }
        return lines;
    }

    /** Appends the leading cycle of {@code frames}, or else its first frame. Returns the number of frames consumed. */
    private static int appendNext(List<String> frames, List<String> lines) {
        for (int cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
            int end = cycle;
            while (end < frames.size() && frames.get(end).equals(frames.get(end - cycle))) {
                end++;
            }
            int rounds = end / cycle;
            if (rounds >= FEWEST_ROUNDS) {
                // The engine truncates long traces, so the count is unknown if the trace ends inside the cycle.
                boolean cutShort = end == frames.size();
                lines.addAll(frames.subList(0, cycle));
                lines.add("  ... " + (cycle == 1 ? "the frame above repeats" : "the " + cycle + " frames above repeat")
                        + (cutShort ? "" : " " + (rounds - 1) + " more times"));
                return cutShort ? end : rounds * cycle;
            }
        }
        lines.add(frames.getFirst());
        return 1;
    }
}
