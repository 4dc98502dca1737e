package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.BinaryNode;
import dev.concerto.values.Equality;
import dev.concerto.values.Nil;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;
import dev.concerto.values.Text;

public abstract class EqualNode extends BinaryNode {
    @Specialization
    static boolean ints(long left, long right) {
        return left == right;
    }

    @Specialization
    static boolean floats(double left, double right) {
        return left == right;
    }

    @Specialization
    static boolean bools(boolean left, boolean right) {
        return left == right;
    }

    @Specialization
    static boolean strings(Text left, Text right) {
        return left.sameAs(right);
    }

    /** {@code ??} compares with nil. Handling that apart keeps its operand from escaping. */
    @Specialization
    static boolean withNil(Object left, @SuppressWarnings("unused") Nil right) {
        return left instanceof Nil;
    }

    /** A {@code match} of the reference compiler compares with each variant in turn. */
    @Specialization(
            guards = {"left.shape() == leftShape", "right.shape() == rightShape", "rightShape.size() == 0"},
            limit = "8")
    @SuppressWarnings({"unused", "truffle-guard"})
    static boolean withUnitVariant(
            StructValue left,
            StructValue right,
            @Cached("left.shape()") Shape leftShape,
            @Cached("right.shape()") Shape rightShape,
            @Cached("leftShape.isLike(rightShape)") boolean alike) {
        return alike;
    }

    @Specialization(replaces = "withUnitVariant")
    static boolean structs(StructValue left, StructValue right) {
        return Equality.equal(left, right);
    }

    @Fallback
    static boolean other(Object left, Object right) {
        return Equality.equal(left, right);
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
