package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.BinaryNode;
import dev.concerto.values.Values;

/** {@code <}, {@code <=}, {@code >} or {@code >=}. */
public abstract class CompareNode extends BinaryNode {
    private final boolean less;
    private final boolean orEqual;

    protected CompareNode(boolean less, boolean orEqual) {
        this.less = less;
        this.orEqual = orEqual;
    }

    @Specialization
    final boolean ints(long left, long right) {
        return less ? (orEqual ? left <= right : left < right) : (orEqual ? left >= right : left > right);
    }

    @Specialization
    final boolean floats(double left, double right) {
        return less ? (orEqual ? left <= right : left < right) : (orEqual ? left >= right : left > right);
    }

    @Specialization
    final boolean floatAndInt(double left, long right) {
        return floats(left, (double) right);
    }

    @Specialization
    final boolean intAndFloat(long left, double right) {
        return floats((double) left, right);
    }

    @Fallback
    final boolean other(Object left, Object right) {
        return ints(Values.compare(left, right, this), 0);
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
