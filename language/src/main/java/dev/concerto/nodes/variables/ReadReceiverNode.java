package dev.concerto.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.CopyOnWrite;

/** The receiver of a method that changes it. Without a {@link ReceiverBox} to hand it back in, it is only borrowed. */
public final class ReadReceiverNode extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
        Object argument = frame.getArguments()[0];
        return argument instanceof ReceiverBox receiver ? receiver.get() : CopyOnWrite.share(argument);
    }
}
