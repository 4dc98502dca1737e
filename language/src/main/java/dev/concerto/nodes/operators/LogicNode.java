package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.BinaryNode;

/** AND or OR of two Bools. Both have been evaluated: the short circuit of {@code &&} is made of jumps. */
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
