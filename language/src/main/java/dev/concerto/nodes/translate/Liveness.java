package dev.concerto.nodes.translate;

import dev.concerto.nodes.Expression;
import dev.concerto.nodes.FunctionRoot;
import dev.concerto.nodes.control.Block;
import dev.concerto.nodes.control.Edge;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which slots are still to be read at the start of each block. It finishes the blocks with that. */
final class Liveness {
    private final List<Draft> drafts;
    private final BitSet[] live;

    /** {@code alwaysLive} is read after the function has ended, however it ends. */
    Liveness(List<Draft> drafts, int alwaysLive) {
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
        Draft draft = drafts.get(index);
        BitSet needed = liveAt(draft.next);
        needed.or(liveAt(draft.otherwise));
        needed.andNot(draft.writes);
        if (draft.handler != Draft.NONE) {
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
        return index == Draft.NONE ? new BitSet() : (BitSet) live[index].clone();
    }

    Block[] blocks() {
        Block[] blocks = new Block[drafts.size()];
        Arrays.setAll(blocks, index -> {
            Draft draft = drafts.get(index);
            return new Block(
                    draft.statements.toArray(Expression[]::new),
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

    private @Nullable Edge edge(int from, int to) {
        if (to == Draft.NONE) {
            return null;
        }
        BitSet dead = liveAt(from);
        dead.or(drafts.get(from).writes);
        dead.andNot(live[to]);
        return new Edge(
                to, drafts.get(to).pc <= drafts.get(from).pc, dead.stream().toArray());
    }
}
