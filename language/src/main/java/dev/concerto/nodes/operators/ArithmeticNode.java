package dev.concerto.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import dev.concerto.nodes.BinaryNode;
import dev.concerto.values.Panic;
import dev.concerto.values.Values;

/** Two Ints give an Int, which wraps. With a Float on either side the result is a Float. */
public abstract class ArithmeticNode extends BinaryNode {
    protected final long nonZero(long divisor) {
        if (divisor == 0) {
            CompilerDirectives.transferToInterpreter();
            throw Panic.at(this, "division by zero");
        }
        return divisor;
    }

    protected final Panic cannot(String verb, Object left, Object right) {
        return Panic.at(this, "cannot %s %s and %s", verb, Values.typeName(left), Values.typeName(right));
    }
}
