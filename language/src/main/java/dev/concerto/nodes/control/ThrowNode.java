package dev.concerto.nodes.control;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.UnaryNode;
import dev.concerto.values.Thrown;

public abstract class ThrowNode extends UnaryNode {
    @Specialization
    final Object raise(Object error) {
        throw new Thrown(error, this);
    }
}
