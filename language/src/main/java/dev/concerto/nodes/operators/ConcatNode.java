package dev.concerto.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.connectors.process.Children;
import dev.concerto.nodes.Expression;
import dev.concerto.values.Text;
import dev.concerto.values.Values;

/** String interpolation: the parts as they display, joined. */
public final class ConcatNode extends Expression {
    @Children
    private final Expression[] parts;

    public ConcatNode(Expression[] parts) {
        this.parts = parts;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return join(evaluate(frame, parts, 0));
    }

    /** The first part is appended to, not copied, so that {@code s = "${s}..."} in a loop stays linear. */
    @TruffleBoundary
    private static Text join(Object[] values) {
        Text first = values.length > 1 && values[0] instanceof Text text && text.isLong() ? text : null;
        StringBuilder rest = new StringBuilder();
        for (int i = first == null ? 0 : 1; i < values.length; i++) {
            rest.append(Values.display(values[i]));
            Text.checkedLength(rest.length());
        }
        return first == null ? Text.of(rest.toString()) : first.concat(Text.of(rest.toString()));
    }
}
