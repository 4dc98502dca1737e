package dev.concerto.nodes.operators;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.UnaryNode;

/** Its operand is a Bool already. */
public abstract class NotNode extends UnaryNode {
    public abstract ExpressionNode getOperand();

    @Specialization
    static boolean not(boolean value) {
        return !value;
    }

    @Override
    public final boolean givesBool() {
        return true;
    }
}
