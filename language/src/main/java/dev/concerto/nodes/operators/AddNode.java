package dev.concerto.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

public abstract class AddNode extends ArithmeticNode {
    @Specialization
    static long ints(long left, long right) {
        return left + right;
    }

    @Specialization
    static double floats(double left, double right) {
        return left + right;
    }

    @Specialization
    static double floatAndInt(double left, long right) {
        return left + (double) right;
    }

    @Specialization
    static double intAndFloat(long left, double right) {
        return (double) left + right;
    }

    @Specialization
    static Text strings(Text left, Text right) {
        return left.concat(right);
    }

    /** The reference compiler adds the parts of an interpolation one by one. */
    @Specialization
    @TruffleBoundary
    static Text stringAndInt(Text left, long right) {
        return left.concat(Text.of(Long.toString(right)));
    }

    /** If either side is a string, the other is converted to its display form and concatenated. */
    @Fallback
    final Object other(Object left, Object right) {
        if (!Values.isString(left) && !Values.isString(right)) {
            throw cannot("add", left, right);
        }
        return Values.text(left).concat(Values.text(right));
    }
}
