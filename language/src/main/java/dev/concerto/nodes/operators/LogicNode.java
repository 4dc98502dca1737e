package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.BinaryNode;

/** AND or OR of two Bools that are both evaluated. The short circuit of {@code &&} is compiled to jumps instead. */
public abstract class LogicNode extends BinaryNode {
    private final boolean both;

    protected LogicNode(boolean both) {
        this.both = both;
    }

    @Specialization
    final boolean combine(boolean left, boolean right) {
        return both ? left && right : left || right;
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
