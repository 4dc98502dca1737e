package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.Values;

/** Whether a value counts as true. */
public abstract class TruthNode extends UnaryNode {
    @Override
    public abstract boolean executeBoolean(VirtualFrame frame);

    @Specialization
    static boolean bool(boolean value) {
        return value;
    }

    @Specialization
    static boolean integer(long value) {
        return value != 0;
    }

    @Fallback
    static boolean other(Object value) {
        return Values.isTruthy(value);
    }
}
