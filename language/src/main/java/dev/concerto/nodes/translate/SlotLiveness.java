package dev.concerto.nodes.translate;

import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.control.BasicBlockNode;
import dev.concerto.nodes.control.BlockEdge;
import dev.concerto.nodes.functions.FunctionRoot;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Liveness analysis of frame slots. It builds the final blocks, whose edges clear the slots that die. */
final class SlotLiveness {
    private final List<BlockDraft> drafts;
    private final BitSet[] live;

    /** {@code alwaysLive} is a slot that is read after the function returns or throws. */
    SlotLiveness(List<BlockDraft> drafts, int alwaysLive) {
        this.drafts = drafts;
        live = new BitSet[drafts.size()];
        Arrays.setAll(live, index -> (BitSet) drafts.get(index).reads.clone());
        if (alwaysLive != FunctionRoot.NO_SLOT) {
            Arrays.stream(live, 1, live.length).forEach(slots -> slots.set(alwaysLive));
        }
        List<Integer> lastFirst = IntStream.range(0, drafts.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -drafts.get(index).pc))
                .toList();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int index : lastFirst) {
                changed |= update(index);
            }
        }
    }

    private boolean update(int index) {
        BlockDraft draft = drafts.get(index);
        BitSet needed = liveAt(draft.next);
        needed.or(liveAt(draft.otherwise));
        needed.andNot(draft.writes);
        if (draft.handler != BlockDraft.NONE) {
            // A handler may be entered before any of the block's writes.
            BitSet forHandler = liveAt(draft.handler);
            forHandler.clear(draft.errorSlot);
            needed.or(forHandler);
        }
        needed.andNot(live[index]);
        live[index].or(needed);
        return !needed.isEmpty();
    }

    BitSet liveAt(int index) {
        return index == BlockDraft.NONE ? new BitSet() : (BitSet) live[index].clone();
    }

    BasicBlockNode[] blocks() {
        BasicBlockNode[] blocks = new BasicBlockNode[drafts.size()];
        Arrays.setAll(blocks, index -> {
            BlockDraft draft = drafts.get(index);
            return new BasicBlockNode(
                    draft.statements.toArray(ExpressionNode[]::new),
                    draft.exit,
                    draft.stops,
                    edge(index, draft.next),
                    edge(index, draft.otherwise),
                    edge(index, draft.handler),
                    draft.errorSlot,
                    live[index]);
        });
        return blocks;
    }

    private @Nullable BlockEdge edge(int from, int to) {
        if (to == BlockDraft.NONE) {
            return null;
        }
        BitSet dead = liveAt(from);
        dead.or(drafts.get(from).writes);
        dead.andNot(live[to]);
        return new BlockEdge(
                to, drafts.get(to).pc <= drafts.get(from).pc, dead.stream().toArray());
    }
}
