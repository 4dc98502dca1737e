package dev.concerto.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.UnaryNode;

/** Writes a variable. It does not mark the value shared; a {@link ShareNode} in its operand does. */
public abstract class StoreNode extends UnaryNode {
    public abstract void executeWith(VirtualFrame frame, Object value);
}
