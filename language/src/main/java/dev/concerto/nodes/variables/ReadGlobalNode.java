package dev.concerto.nodes.variables;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.runtime.RuntimeProgram;

public abstract class ReadGlobalNode extends ExpressionNode {
    final RuntimeProgram program;
    final int slot;

    protected ReadGlobalNode(RuntimeProgram program, String name) {
        this.program = program;
        this.slot = program.slotOf(name);
    }

    /** A global that never changes, such as a constant, a model or a store, is folded into compiled code. */
    @Specialization(guards = "unchanged != null", assumptions = "unchanged")
    static Object constant(
            @SuppressWarnings("unused") @Cached(value = "program.unchanged(slot)", neverDefault = false)
                    Assumption unchanged,
            @Cached(value = "variable()", neverDefault = true) Object value) {
        return value;
    }

    @Specialization(replaces = "constant")
    final Object variable() {
        return program.instance(this).globals()[slot];
    }
}
