package dev.concerto.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.Text;

/** String interpolation: the parts as they display, joined. */
public final class ConcatNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] parts;

    public ConcatNode(ExpressionNode[] parts) {
        this.parts = parts;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return join(evaluate(frame, parts, 0));
    }

    /** The first part is appended to, not copied, so that {@code s = "${s}..."} in a loop stays linear. */
    @TruffleBoundary
    private static Text join(Object[] values) {
        return values.length > 1 && values[0] instanceof Text first && first.isLong()
                ? first.concat(Text.join(values, 1, values.length, ""))
                : Text.join(values, 0, values.length, "");
    }
}
