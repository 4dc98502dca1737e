package dev.concerto.nodes.build;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.connectors.process.Children;
import dev.concerto.nodes.Expression;
import dev.concerto.values.MapValue;

public final class BuildMapNode extends Expression {
    @Children
    private final Expression[] keysAndValues;

    public BuildMapNode(Expression[] keysAndValues) {
        this.keysAndValues = keysAndValues;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        MapValue map = new MapValue();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.set(keysAndValues[i].execute(frame), keysAndValues[i + 1].execute(frame));
        }
        return map;
    }
}
