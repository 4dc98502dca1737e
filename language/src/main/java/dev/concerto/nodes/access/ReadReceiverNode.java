package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;
import dev.concerto.values.CopyOnWrite;

/** The receiver of a method that changes it. Without a {@link Receiver} to hand it back in, it is only borrowed. */
public final class ReadReceiverNode extends Expression {
    @Override
    public Object execute(VirtualFrame frame) {
        Object argument = frame.getArguments()[0];
        return argument instanceof Receiver receiver ? receiver.get() : CopyOnWrite.share(argument);
    }
}
