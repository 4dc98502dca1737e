package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;

public final class ReadArgumentNode extends Expression {
    private final int index;

    public ReadArgumentNode(int index) {
        this.index = index;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return frame.getArguments()[index];
    }
}
