package dev.concerto.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;

/** A call whose callee is the value on top of the stack, above its arguments. */
public final class CallDynamicNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    @Child
    private ExpressionNode callee;

    @Child
    private CallValueNode call = CallValueNodeGen.create();

    public CallDynamicNode(ExpressionNode[] arguments, ExpressionNode callee) {
        this.arguments = arguments;
        this.callee = callee;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object[] values = evaluate(frame, arguments, 0);
        return call.execute(callee.execute(frame), values);
    }
}
