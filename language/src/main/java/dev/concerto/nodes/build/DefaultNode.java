package dev.concerto.nodes.build;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.ir.IrField;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.values.Nil;

/** The default value of a field that a struct literal omits. */
public final class DefaultNode extends ExpressionNode {
    private final RuntimeProgram program;
    private final IrField field;

    public DefaultNode(RuntimeProgram program, IrField field) {
        this.program = program;
        this.field = field;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value();
    }

    @TruffleBoundary
    private Object value() {
        return requireNonNullElse(program.defaultOf(field), Nil.VALUE);
    }
}
