package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;

public abstract class NegateNode extends UnaryNode {
    @Specialization
    static long integer(long value) {
        return -value;
    }

    @Specialization
    static double floating(double value) {
        return -value;
    }

    @Fallback
    final Object other(Object value) {
        throw Panic.at(this, "cannot negate %s", Values.typeName(value));
    }
}
