package dev.concerto.nodes.control;

import com.oracle.truffle.api.CompilerAsserts;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.nodes.debug.FunctionLayout;
import dev.concerto.values.Thrown;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs a function's basic blocks. Graal explodes the loop into one copy per block, which recovers the function's own
 * control flow. That requires every path to reach the loop header separately, with a constant block index.
 */
public final class DispatchNode extends Node implements BytecodeOSRNode {
    private static final int OSR_POLL_INTERVAL = 256;

    @Children
    private final BasicBlockNode[] blocks;

    private final boolean frameIsReadAfterwards;
    private boolean showsStatements;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    /** Boxed, because Graal merges the copies of an exploded loop only where their local variables are equal. */
    private static final class Counter {
        int backEdges;
    }

    public DispatchNode(BasicBlockNode[] blocks, boolean frameIsReadAfterwards) {
        this.blocks = blocks;
        this.frameIsReadAfterwards = frameIsReadAfterwards;
    }

    /** Inserts statement nodes for instruments. An uninstrumented run has none. */
    public void showStatements(FunctionLayout layout, boolean functionCatches) {
        if (!showsStatements) {
            showsStatements = true;
            int slotCount = getRootNode().getFrameDescriptor().getNumberOfSlots();
            for (BasicBlockNode block : blocks) {
                block.replace(block.withStatements(layout, functionCatches, slotCount));
            }
        }
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.MERGE_EXPLODE)
    public Object run(VirtualFrame frame, int start) {
        Counter counter = new Counter();
        int index = start;
        while (true) {
            CompilerAsserts.partialEvaluationConstant(index);
            BasicBlockNode block = blocks[index];
            BlockEdge next = block.next;
            BlockEdge otherwise = block.otherwise;
            try {
                block.runStatements(frame);
                if (next == null) {
                    report(counter);
                    return block.result(frame);
                }
                if (otherwise != null && !block.test(frame)) {
                    index = otherwise.target();
                    if (!isHotLoop(frame, otherwise, counter)) {
                        continue;
                    }
                } else {
                    index = next.target();
                    if (!isHotLoop(frame, next, counter)) {
                        continue;
                    }
                }
            } catch (Thrown thrown) {
                BlockEdge handler = block.handler;
                if (handler == null) {
                    throw thrown;
                }
                handler.clearDeadSlots(frame);
                block.receive(frame, thrown);
                index = handler.target();
                if (!isHotLoop(frame, handler, counter)) {
                    continue;
                }
            }
            // Only the interpreter gets here. The call is outside the try, because the compiled code runs its own
            // exception handlers.
            Object finished = continueCompiled(frame, index);
            if (finished != null) {
                return finished;
            }
        }
    }

    /** Follows an edge, and returns whether to try on-stack replacement at its target. */
    private boolean isHotLoop(VirtualFrame frame, BlockEdge edge, Counter counter) {
        if (CompilerDirectives.inCompiledCode()) {
            edge.clearDeadSlots(frame);
        }
        if (!edge.backward()) {
            return false;
        }
        TruffleSafepoint.poll(this);
        if (CompilerDirectives.hasNextTier() && ++counter.backEdges >= OSR_POLL_INTERVAL) {
            report(counter);
            return CompilerDirectives.inInterpreter() && BytecodeOSRNode.pollOSRBackEdge(this, OSR_POLL_INTERVAL);
        }
        return false;
    }

    private void report(Counter counter) {
        if (CompilerDirectives.hasNextTier() && counter.backEdges > 0) {
            LoopNode.reportLoopCount(this, counter.backEdges);
            counter.backEdges = 0;
        }
    }

    private @Nullable Object continueCompiled(VirtualFrame frame, int index) {
        CompilerDirectives.transferToInterpreter();
        BitSet live = blocks[index].liveSlots;
        for (int slot = live.nextClearBit(0);
                slot < frame.getFrameDescriptor().getNumberOfSlots();
                slot = live.nextClearBit(slot + 1)) {
            frame.clear(slot);
        }
        return BytecodeOSRNode.tryOSR(this, index, null, null, frame);
    }

    @Override
    public Object executeOSR(VirtualFrame frame, int target, Object interpreterState) {
        return run(frame, target);
    }

    @Override
    public void restoreParentFrame(VirtualFrame osrFrame, VirtualFrame parentFrame) {
        if (frameIsReadAfterwards) {
            BytecodeOSRNode.super.restoreParentFrame(osrFrame, parentFrame);
        }
    }

    @Override
    public @Nullable Object getOSRMetadata() {
        return osrMetadata;
    }

    @Override
    public void setOSRMetadata(Object metadata) {
        osrMetadata = metadata;
    }
}
