package dev.concerto.nodes;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** The node of one IR instruction. Its children compute the instruction's operands. */
@TypeSystemReference(UnboxedTypes.class)
public abstract class ExpressionNode extends Node {
    private int pc = -1;

    public abstract Object execute(VirtualFrame frame);

    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return UnboxedTypesGen.expectLong(execute(frame));
    }

    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return UnboxedTypesGen.expectDouble(execute(frame));
    }

    public boolean executeBoolean(VirtualFrame frame) throws UnexpectedResultException {
        return UnboxedTypesGen.expectBoolean(execute(frame));
    }

    public void executeVoid(VirtualFrame frame) {
        execute(frame);
    }

    /** Whether its value is always a Bool. */
    public boolean givesBool() {
        return false;
    }

    public final ExpressionNode at(int instruction) {
        pc = instruction;
        return this;
    }

    @Override
    public @Nullable SourceSection getSourceSection() {
        return pc >= 0 && getRootNode() instanceof ProgramCodeRoot root ? root.sectionAt(pc) : null;
    }

    /** Evaluates {@code nodes} into a new array, leaving its first {@code gap} elements empty. */
    @ExplodeLoop
    public static Object[] evaluate(VirtualFrame frame, ExpressionNode[] nodes, int gap) {
        Object[] values = new Object[nodes.length + gap];
        for (int i = 0; i < nodes.length; i++) {
            values[i + gap] = nodes[i].execute(frame);
        }
        return values;
    }
}
