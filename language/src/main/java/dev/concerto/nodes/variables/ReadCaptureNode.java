package dev.concerto.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.FunctionValue;

/** A value that the running closure captured. The closure is the last argument. */
public final class ReadCaptureNode extends ExpressionNode {
    private final int closure;
    private final int index;

    public ReadCaptureNode(int closure, int index) {
        this.closure = closure;
        this.index = index;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return ((FunctionValue) frame.getArguments()[closure]).captured(index);
    }
}
