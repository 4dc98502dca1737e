package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.OptionValue;

/** The left side of {@code ??}: Some gives its value and None gives nil. */
public abstract class UnwrapOrNilNode extends UnaryNode {
    @Specialization
    static Object option(OptionValue option) {
        return option.orNil();
    }

    @Fallback
    static Object other(Object value) {
        return value;
    }
}
