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
 * Runs a function's blocks. Graal explodes the loop into one copy per block, which gives the function's own control flow
 * back. For that every path must reach the loop's head on its own, with a constant block index.
 */
public final class DispatchNode extends Node implements BytecodeOSRNode {
    private static final int OSR_POLL_INTERVAL = 256;

    @Children
    private final BasicBlockNode[] blocks;

    private final boolean frameIsReadAfterwards;
    private boolean showsStatements;

    @CompilationFinal
    private @Nullable Object osrMetadata;

    /** An object, because the exploded loop may merge its copies only when their local variables are equal. */
    private static final class Counter {
        int backEdges;
    }

    public DispatchNode(BasicBlockNode[] blocks, boolean frameIsReadAfterwards) {
        this.blocks = blocks;
        this.frameIsReadAfterwards = frameIsReadAfterwards;
    }

    /** Gives tools the statements that a plain run does without. */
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
            // Only the interpreter gets here. What the compiled rest of the function throws is not this block's to
            // catch.
            Object finished = continueCompiled(frame, index);
            if (finished != null) {
                return finished;
            }
        }
    }

    /** Takes an edge, and says whether to try on-stack replacement at its end. */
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
