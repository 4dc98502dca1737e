package dev.concerto.nodes.build;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.Nil;
import dev.concerto.values.Panic;
import dev.concerto.values.RangeValue;
import dev.concerto.values.Values;

@NodeChild("start")
@NodeChild("end")
@NodeChild("inclusive")
public abstract class BuildRangeNode extends ExpressionNode {
    @Specialization
    static RangeValue closed(long start, long end, boolean inclusive) {
        return new RangeValue(start, end, inclusive);
    }

    @Fallback
    final RangeValue open(Object start, Object end, Object inclusive) {
        return new RangeValue(bound(start, 0), bound(end, Long.MAX_VALUE), Values.isTruthy(inclusive));
    }

    private long bound(Object value, long whenOpen) {
        if (value instanceof Long given) {
            return given;
        }
        if (value instanceof Nil) {
            return whenOpen;
        }
        throw Panic.at(this, "a range needs Int bounds, not %s", Values.typeName(value));
    }
}
