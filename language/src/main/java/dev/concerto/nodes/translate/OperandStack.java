package dev.concerto.nodes.translate;

import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.variables.ReadLocalNode;
import dev.concerto.nodes.variables.ShareNodeGen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack within one block, holding trees that have not run yet. Before any statement they are run, lowest first, into
 * the slots of their positions, which keeps the order of evaluation.
 */
final class OperandStack {
    /** A deeper tree is cut, so that long chains of operators do not exhaust the Java stack. */
    private static final int MAX_DEPTH = 24;

    /**
     * @param tree null when the value is in its position's slot, or is an object that a write will find by itself
     * @param borrowed whether it must be marked before anything keeps it or runs other code
     */
    private record Entry(@Nullable ExpressionNode tree, int depth, boolean borrowed) {
        static final Entry IN_SLOT = new Entry(null, 0, false);
    }

    private final BlockDraft draft;
    private final FrameSlots slots;
    private final List<Entry> entries = new ArrayList<>();

    /** How many values lie below {@link #entries}, all in their slots. */
    private int base;

    private int deepestOperand;

    OperandStack(BlockDraft draft, FrameSlots slots, int height) {
        this.draft = draft;
        this.slots = slots;
        this.base = height;
    }

    int height() {
        return base + entries.size();
    }

    void push(ExpressionNode tree) {
        push(tree, false);
    }

    void push(ExpressionNode tree, boolean borrowed) {
        int depth = deepestOperand + 1;
        entries.add(new Entry(tree, depth, borrowed));
        deepestOperand = 0;
        if (depth > MAX_DEPTH) {
            spill(false);
        }
    }

    void pushNothing() {
        entries.add(Entry.IN_SLOT);
    }

    private Entry take() {
        if (entries.isEmpty()) {
            base--;
            return Entry.IN_SLOT;
        }
        return entries.removeLast();
    }

    ExpressionNode pop() {
        boolean borrowed = !entries.isEmpty() && entries.getLast().borrowed();
        return borrowed ? ShareNodeGen.create(popToLookAt()) : popToLookAt();
    }

    /** For a user that only reads a part of the value, and keeps nothing. */
    ExpressionNode popToLookAt() {
        Entry entry = take();
        deepestOperand = Math.max(deepestOperand, entry.depth());
        return entry.tree() != null ? entry.tree() : draft.read(slots.stack(height()));
    }

    ExpressionNode[] pop(int count) {
        ExpressionNode[] trees = new ExpressionNode[count];
        for (int i = count - 1; i >= 0; i--) {
            trees[i] = pop();
        }
        return trees;
    }

    /** Removes the top, and gives its tree if that has still to run. */
    @Nullable
    ExpressionNode drop() {
        ExpressionNode tree = take().tree();
        return tree instanceof ConstantNode || tree instanceof ReadLocalNode ? null : tree;
    }

    void run(ExpressionNode statement) {
        spill(false);
        draft.statements.add(statement);
    }

    void store(int slot, ExpressionNode value) {
        spill(false);
        draft.write(slot, value);
    }

    /** Marks the value at a position as shared. */
    void share(int position) {
        Entry entry = position < base ? Entry.IN_SLOT : entries.get(position - base);
        if (entry.tree() == null) {
            draft.statements.add(ShareNodeGen.create(draft.read(slots.stack(position))));
        } else {
            entries.set(position - base, new Entry(ShareNodeGen.create(entry.tree()), entry.depth(), false));
        }
    }

    void duplicate() {
        push(peek());
    }

    /** The top value, which stays where it is. */
    ExpressionNode peek() {
        spill(true);
        return draft.read(slots.stack(height() - 1));
    }

    void swap(int temporary) {
        spill(true);
        int upper = slots.stack(height() - 1);
        int lower = slots.stack(height() - 2);
        draft.write(temporary, draft.read(upper));
        draft.write(upper, draft.read(lower));
        draft.write(lower, draft.read(temporary));
    }

    /** Runs the waiting trees. Constants can wait on, unless another block will need them. */
    void spill(boolean constantsToo) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.tree() != null && (constantsToo || !(entry.tree() instanceof ConstantNode))) {
                draft.write(slots.stack(base + i), entry.borrowed() ? ShareNodeGen.create(entry.tree()) : entry.tree());
                entries.set(i, Entry.IN_SLOT);
            }
        }
        while (!entries.isEmpty() && entries.getFirst().tree() == null) {
            entries.removeFirst();
            base++;
        }
        deepestOperand = 0;
    }
}
