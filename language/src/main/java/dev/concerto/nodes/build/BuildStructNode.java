package dev.concerto.nodes.build;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.values.CopyOnWrite;
import dev.concerto.values.Shape;
import dev.concerto.values.StructValue;

/** A struct or a variant. Its values are evaluated in the order given, which need not be that of the fields. */
public final class BuildStructNode extends ExpressionNode {
    private final Shape shape;

    @CompilationFinal(dimensions = 1)
    private final int[] fields;

    @Children
    private final ExpressionNode[] values;

    public BuildStructNode(Shape shape, int[] fields, ExpressionNode[] values) {
        this.shape = shape;
        this.fields = fields;
        this.values = values;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] given = evaluate(frame, values, 0);
        StructValue struct = StructValue.blank(shape);
        for (int i = 0; i < fields.length; i++) {
            struct.put(fields[i], CopyOnWrite.share(given[i]));
        }
        return struct;
    }
}
