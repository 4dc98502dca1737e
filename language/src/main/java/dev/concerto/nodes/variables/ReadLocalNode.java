package dev.concerto.nodes.variables;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;

public abstract class ReadLocalNode extends ExpressionNode {
    final int slot;

    protected ReadLocalNode(int slot) {
        this.slot = slot;
    }

    @Specialization(guards = "frame.isLong(slot)")
    final long integer(VirtualFrame frame) {
        return frame.getLong(slot);
    }

    @Specialization(guards = "frame.isDouble(slot)")
    final double floating(VirtualFrame frame) {
        return frame.getDouble(slot);
    }

    @Specialization(guards = "frame.isBoolean(slot)")
    final boolean bool(VirtualFrame frame) {
        return frame.getBoolean(slot);
    }

    @Specialization(guards = "frame.isObject(slot)")
    final Object object(VirtualFrame frame) {
        return frame.getObject(slot);
    }
}
