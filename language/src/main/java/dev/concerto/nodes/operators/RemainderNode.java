package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;

public abstract class RemainderNode extends ArithmeticNode {
    @Specialization
    final long ints(long left, long right) {
        return left % nonZero(right);
    }

    @Specialization
    static double floats(double left, double right) {
        return left % right;
    }

    @Specialization
    static double floatAndInt(double left, long right) {
        return left % (double) right;
    }

    @Specialization
    static double intAndFloat(long left, double right) {
        return (double) left % right;
    }

    @Fallback
    final Object mismatch(Object left, Object right) {
        throw cannot("take the remainder of", left, right);
    }
}
