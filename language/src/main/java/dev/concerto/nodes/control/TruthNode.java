package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.Values;

/** Whether a value counts as true. */
public abstract class TruthNode extends UnaryNode {

    /** Converts to a Bool, unless {@code value} always gives one. */
    public static ExpressionNode of(ExpressionNode value) {
        return value.givesBool() ? value : TruthNodeGen.create(value);
    }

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

    @Override
    public final boolean givesBool() {
        return true;
    }
}
