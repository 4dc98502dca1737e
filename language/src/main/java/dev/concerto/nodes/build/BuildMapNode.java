package dev.concerto.nodes.build;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.MapValue;
import dev.concerto.values.Nil;
import org.jspecify.annotations.Nullable;

/** A map literal. Where its keys are distinct constants, they are hashed only once. */
public final class BuildMapNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] keysAndValues;

    private final @Nullable MapValue template;

    public BuildMapNode(ExpressionNode[] keysAndValues) {
        this.keysAndValues = keysAndValues;
        MapValue keys = new MapValue();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            if (keysAndValues[i] instanceof ConstantNode key) {
                keys.set(key.value(), Nil.VALUE);
            }
        }
        template = 2 * keys.size() == keysAndValues.length ? keys.trimmed() : null;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] entries = new Object[keysAndValues.length];
        for (int i = 0; i < keysAndValues.length; i++) {
            entries[i] = CopyOnWrite.share(keysAndValues[i].execute(frame));
        }
        return template != null ? template.withValues(entries) : hashed(entries);
    }

    @TruffleBoundary
    private static MapValue hashed(Object[] entries) {
        MapValue map = new MapValue();
        for (int i = 0; i < entries.length; i += 2) {
            map.put(entries[i], entries[i + 1]);
        }
        return map;
    }
}
