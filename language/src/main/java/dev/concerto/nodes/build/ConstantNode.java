package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.UnboxedTypesGen;
import dev.concerto.values.CopyOnWrite;

public final class ConstantNode extends ExpressionNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = CopyOnWrite.share(value);
    }

    public Object value() {
        return value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }

    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return UnboxedTypesGen.expectLong(value);
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return UnboxedTypesGen.expectDouble(value);
    }
}
