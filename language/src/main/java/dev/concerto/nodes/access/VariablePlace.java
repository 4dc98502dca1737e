package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.variables.StoreNode;
import org.jspecify.annotations.Nullable;

/** A local or a global. Without a store node it is a temporary, and a write to it is discarded. */
public final class VariablePlace extends AssignablePlace {
    @Child
    private ExpressionNode load;

    @Child
    private @Nullable StoreNode store;

    @Child
    private UnshareNode owner = UnshareNodeGen.create();

    public VariablePlace(ExpressionNode load, @Nullable StoreNode store) {
        this.load = load;
        this.store = store;
    }

    @Override
    public Object read(VirtualFrame frame) {
        return load.execute(frame);
    }

    @Override
    public Object own(VirtualFrame frame) {
        Object owned = owner.execute(read(frame));
        write(frame, owned);
        return owned;
    }

    @Override
    public void write(VirtualFrame frame, Object value) {
        if (store != null) {
            store.executeWith(frame, value);
        }
    }
}
