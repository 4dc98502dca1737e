package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.CallableCode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;

public final class BuildClosureNode extends ExpressionNode {
    private final CallableCode code;

    @Children
    private final ExpressionNode[] captures;

    public BuildClosureNode(CallableCode code, ExpressionNode[] captures) {
        this.code = code;
        this.captures = captures;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] captured = new Object[captures.length];
        for (int i = 0; i < captures.length; i++) {
            captured[i] = CopyOnWrite.share(captures[i].execute(frame));
        }
        return new FunctionValue(code, captured);
    }
}
