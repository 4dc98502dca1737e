package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.runtime.iteration.Iterables;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.RangeValue;

/** Converts the operand of {@code for} to an indexable sequence. */
public abstract class SequenceNode extends UnaryNode {
    @Specialization
    static ArrayValue array(ArrayValue array) {
        return array;
    }

    @Specialization
    static RangeValue range(RangeValue range) {
        return range;
    }

    @Fallback
    final Object other(Object value) {
        return Iterables.of(value, this);
    }
}
