package dev.concerto.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;

/** A call whose callee is known before it runs. */
public final class CallNode extends Expression {
    @Child
    private Callee callee;

    @Children
    private final Expression[] arguments;

    public CallNode(Callee callee, Expression[] arguments) {
        this.callee = callee;
        this.arguments = arguments;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return callee.call(evaluate(frame, arguments, 0));
    }
}
