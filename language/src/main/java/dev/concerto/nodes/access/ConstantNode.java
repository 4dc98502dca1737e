package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;
import dev.concerto.values.CopyOnWrite;

public final class ConstantNode extends Expression {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = CopyOnWrite.share(value);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }
}
