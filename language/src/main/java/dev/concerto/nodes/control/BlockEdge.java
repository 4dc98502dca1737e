package dev.concerto.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;

/** A control-flow edge between two blocks, with the slots that die on it. */
public record BlockEdge(
        int target,
        boolean backward,

        @SuppressWarnings("ArrayRecordComponent") @CompilationFinal(dimensions = 1)
        int[] deadSlots) {

    static @Nullable BlockEdge clearingNothing(@Nullable BlockEdge edge) {
        return edge == null ? null : new BlockEdge(edge.target, edge.backward, new int[0]);
    }

    /** A dead value left in a slot would be merged with others at the next join, which defeats escape analysis. */
    @ExplodeLoop
    void clearDeadSlots(VirtualFrame frame) {
        for (int slot : deadSlots) {
            frame.clear(slot);
        }
    }
}
