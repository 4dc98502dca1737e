package dev.concerto.nodes.variables;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.values.Nil;

public abstract class WriteLocalNode extends StoreNode {
    private final int slot;

    protected WriteLocalNode(int slot) {
        this.slot = slot;
    }

    @Specialization
    final Nil integer(VirtualFrame frame, long value) {
        frame.setLong(slot, value);
        return Nil.VALUE;
    }

    @Specialization
    final Nil floating(VirtualFrame frame, double value) {
        frame.setDouble(slot, value);
        return Nil.VALUE;
    }

    @Specialization
    final Nil bool(VirtualFrame frame, boolean value) {
        frame.setBoolean(slot, value);
        return Nil.VALUE;
    }

    @Fallback
    final Nil object(VirtualFrame frame, Object value) {
        frame.setObject(slot, value);
        return Nil.VALUE;
    }
}
