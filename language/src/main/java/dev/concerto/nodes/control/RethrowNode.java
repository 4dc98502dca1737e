package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;

/**
 * Checks a value that is about to be discarded. An Err made by {@code throw} or {@code ?} is thrown again, so it is not
 * lost.
 */
public abstract class RethrowNode extends UnaryNode {
    @Specialization(guards = "result.raisedAt() != null")
    final Object raised(ResultValue result) {
        throw new Thrown(result.value(), this);
    }

    @Fallback
    static Object other(Object value) {
        return value;
    }
}
