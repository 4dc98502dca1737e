package dev.concerto.importers.objectir;

import dev.concerto.importers.ImportLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects a method's instructions, and turns structured control flow into branches. */
final class ObjectIrBodyBuilder {
    private static final int MAX_NESTING = 200;

    private record Loop(String head, String end) {}

    private final List<ObjectIrInstruction> steps = new ArrayList<>();
    private final Deque<Loop> loops = new ArrayDeque<>();
    private int nesting;
    private int counted;
    private int labels;

    /** The label of the top-level instruction with this index. */
    static String labelOf(long index) {
        return Long.toString(index);
    }

    /** Must be called before each instruction of the file, to label the top-level ones by index. */
    void count(ImportLocation place) {
        if (nesting == 0) {
            mark(labelOf(counted++), place);
        }
    }

    void mark(String label, ImportLocation place) {
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.LABEL, label, place));
    }

    void add(ObjectIrInstruction step) {
        if (step.op() != ObjectIrOpcode.BREAK && step.op() != ObjectIrOpcode.CONTINUE) {
            steps.add(step);
        } else if (loops.isEmpty()) {
            throw step.refuse("is outside any `while`");
        } else {
            steps.add(new ObjectIrInstruction(
                    ObjectIrOpcode.BR,
                    step.op() == ObjectIrOpcode.BREAK
                            ? loops.element().end()
                            : loops.element().head(),
                    step.place()));
        }
    }

    /** Emits an if-else on the condition at the top of the stack. */
    void choose(ImportLocation place, Runnable then, Runnable otherwise) {
        String second = newLabel();
        String end = newLabel();
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.BRFALSE, second, place));
        nested(place, then);
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.BR, end, place));
        mark(second, place);
        nested(place, otherwise);
        mark(end, place);
    }

    void repeat(ImportLocation place, Runnable condition, Runnable body) {
        Loop loop = new Loop(newLabel(), newLabel());
        mark(loop.head(), place);
        nested(place, condition);
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.BRFALSE, loop.end(), place));
        loops.push(loop);
        nested(place, body);
        loops.pop();
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.BR, loop.head(), place));
        mark(loop.end(), place);
    }

    private void nested(ImportLocation place, Runnable block) {
        if (++nesting > MAX_NESTING) {
            throw place.refuse("blocks nest deeper than " + MAX_NESTING);
        }
        block.run();
        nesting--;
    }

    /** A fresh label, which cannot clash with one in the file. */
    private String newLabel() {
        return "\0" + labels++;
    }

    /** The instructions, with a final {@code ret} added and unused labels removed. */
    List<ObjectIrInstruction> finish(ImportLocation end) {
        count(end);
        steps.add(new ObjectIrInstruction(ObjectIrOpcode.RET, "", end));
        Set<String> marked = new HashSet<>();
        Set<String> named = new HashSet<>();
        for (ObjectIrInstruction step : steps) {
            if (step.op() == ObjectIrOpcode.LABEL && !marked.add(step.name())) {
                throw step.place().refuse("the label " + ImportLocation.quote(step.name()) + " stands twice");
            }
        }
        for (ObjectIrInstruction step : steps) {
            if (step.op().operand == ObjectIrOpcode.Operand.TARGET
                    && named.add(step.name())
                    && !marked.contains(step.name())) {
                throw step.refuse("goes to " + ImportLocation.quote(step.name())
                        + ", which is neither a label nor an instruction's index");
            }
        }
        return steps.stream()
                .filter(step -> step.op() != ObjectIrOpcode.LABEL || named.contains(step.name()))
                .toList();
    }
}
