package dev.concerto.nodes.translate;

import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.variables.ReadLocalNode;
import dev.concerto.nodes.variables.ShareNodeGen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The operand stack during the translation of one block, holding trees that are not yet emitted. Before each statement
 * they are spilled to frame slots, bottom first, which preserves the order of evaluation.
 */
final class OperandStack {
    /** A deeper tree is spilled, so that long chains of operators do not overflow the Java stack. */
    private static final int MAX_DEPTH = 24;

    /**
     * @param tree null if the value is already in its slot, or is an object that a write will reach by its access path
     * @param borrowed whether it must be marked shared before it is stored or other code runs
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

    /** Pops without marking the value shared, for a consumer that only reads a part of it. */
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

    /** Pops the top, and returns its tree if that is not yet emitted. */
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

    /** Emits the pending trees into their slots. Constants stay pending unless another block will need them. */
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
