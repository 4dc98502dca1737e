package dev.concerto.importers.mcode;

import dev.concerto.importers.ImportLocation;
import dev.concerto.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the slots that inner functions capture. Only those live in a cell; the rest stay locals, which compile better.
 */
final class McodeCaptureAnalysis {
    private static final int MAX_LEVEL = 255;

    private final List<Set<Integer>> parents = new ArrayList<>();
    private final List<BitSet> captured = new ArrayList<>();

    /** The last of {@code routines} is main. */
    McodeCaptureAnalysis(List<McodeFunction> routines) {
        routines.forEach(_ -> parents.add(new HashSet<>()));
        routines.forEach(_ -> captured.add(new BitSet()));
        int main = routines.size() - 1;
        for (int parent = 0; parent <= main; parent++) {
            for (McodeInstruction step :
                    routines.get(parent).each(McodeOpcode.FUNCTION).toList()) {
                if (step.number(1) >= main) {
                    throw step.place().refuse("there is no function " + step.number(1) + "; the module has " + main);
                }
                parents.get(step.number(1)).add(parent);
            }
        }
        for (int inner = 0; inner <= main; inner++) {
            List<Set<Integer>> around = new ArrayList<>(List.of(Set.of(inner)));
            for (McodeInstruction step :
                    routines.get(inner).each(McodeOpcode.GET, McodeOpcode.PUT).toList()) {
                for (int outer : outward(around, step, main)) {
                    if (step.number(1) >= routines.get(outer).slots()) {
                        throw step.place()
                                .refuse(ImportLocation.quote(routines.get(outer).name()) + " has no slot "
                                        + step.number(1));
                    }
                    if (step.number(2) > 0) {
                        captured.get(outer).set(step.number(1));
                    }
                }
            }
        }
    }

    /**
     * The functions that can enclose the instruction at its nesting level. {@code around} memoizes the result for each
     * level.
     */
    private Set<Integer> outward(List<Set<Integer>> around, McodeInstruction step, int main) {
        int level = step.number(2);
        while (around.size() <= level) {
            if (level > MAX_LEVEL || around.getLast().equals(Set.of(main))) {
                throw step.place().refuse("there is no function " + Numbers.counted(level, "level") + " further out");
            }
            around.add(around.getLast().stream()
                    .flatMap(inner -> parents.get(inner).stream())
                    .collect(Collectors.toSet()));
        }
        return around.get(level);
    }

    BitSet of(int routine) {
        return captured.get(routine);
    }
}
