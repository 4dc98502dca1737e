package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.OptionValue;

/** None, allocated each time so that escape analysis can merge it with a Some. */
public final class NoneNode extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
        return OptionValue.none();
    }
}
