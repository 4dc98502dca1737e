package dev.concerto.nodes.build;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.ir.IrField;
import dev.concerto.nodes.Expression;
import dev.concerto.runtime.Program;
import dev.concerto.values.Nil;

/** What a field holds when a struct literal leaves it out. */
public final class DefaultNode extends Expression {
    private final Program program;
    private final IrField field;

    public DefaultNode(Program program, IrField field) {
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
