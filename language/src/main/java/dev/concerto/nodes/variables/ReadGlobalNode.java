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

    /** Constants, models and stores are constants of the compiled code too. */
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
