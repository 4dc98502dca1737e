package dev.concerto.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;

public final class ReadArgumentNode extends ExpressionNode {
    private final int index;

    public ReadArgumentNode(int index) {
        this.index = index;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return frame.getArguments()[index];
    }
}
