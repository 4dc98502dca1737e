package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import dev.concerto.nodes.Expression;
import dev.concerto.nodes.TypesGen;
import dev.concerto.values.CopyOnWrite;

public final class ConstantNode extends Expression {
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
        return TypesGen.expectLong(value);
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectDouble(value);
    }
}
