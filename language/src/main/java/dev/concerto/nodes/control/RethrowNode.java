package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;

/** Guards a value that is about to be dropped: an Err that {@code throw} or {@code ?} made is thrown again. */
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
