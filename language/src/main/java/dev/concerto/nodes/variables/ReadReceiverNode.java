package dev.concerto.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.CopyOnWrite;

/**
 * Reads {@code self} in a mutating method. If the caller passed no {@link ReceiverBox}, the receiver is only borrowed.
 */
public final class ReadReceiverNode extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
        Object argument = frame.getArguments()[0];
        return argument instanceof ReceiverBox receiver ? receiver.get() : CopyOnWrite.share(argument);
    }
}
