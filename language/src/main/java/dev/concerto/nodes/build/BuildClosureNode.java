package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.nodes.Expression;
import dev.concerto.values.Code;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.FunctionValue;

public final class BuildClosureNode extends Expression {
    private final Code code;

    @Children
    private final Expression[] captures;

    public BuildClosureNode(Code code, Expression[] captures) {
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
