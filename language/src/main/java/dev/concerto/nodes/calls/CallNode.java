package dev.concerto.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;

/** A call whose callee is resolved at translation. */
public final class CallNode extends ExpressionNode {
    @Child
    private Callee callee;

    @Children
    private final ExpressionNode[] arguments;

    public CallNode(Callee callee, ExpressionNode[] arguments) {
        this.callee = callee;
        this.arguments = arguments;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return callee.call(evaluate(frame, arguments, 0));
    }
}
