package dev.concerto.nodes.build;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.ArrayValue;
import dev.concerto.values.CopyOnWrite;

/** An array literal. It keeps Ints or Floats unboxed for as long as it has seen nothing else. */
public final class BuildArrayNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] elements;

    @CompilationFinal
    private boolean onlyInts = true;

    @CompilationFinal
    private boolean onlyFloats = true;

    public BuildArrayNode(ExpressionNode[] elements) {
        this.elements = elements;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] values = evaluate(frame, elements, 0);
        for (int i = 0; i < elements.length; i++) {
            Object value = CopyOnWrite.share(values[i]);
            if ((onlyInts && !(value instanceof Long)) || (onlyFloats && !(value instanceof Double))) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                onlyInts &= value instanceof Long;
                onlyFloats &= value instanceof Double;
            }
        }
        return onlyInts ? ints(values) : onlyFloats ? floats(values) : ArrayValue.ofShared(values);
    }

    @ExplodeLoop
    private ArrayValue ints(Object[] values) {
        long[] ints = new long[elements.length];
        for (int i = 0; i < elements.length; i++) {
            ints[i] = (Long) values[i];
        }
        return ArrayValue.ofLongs(ints);
    }

    @ExplodeLoop
    private ArrayValue floats(Object[] values) {
        double[] floats = new double[elements.length];
        for (int i = 0; i < elements.length; i++) {
            floats[i] = (Double) values[i];
        }
        return ArrayValue.ofDoubles(floats);
    }
}
