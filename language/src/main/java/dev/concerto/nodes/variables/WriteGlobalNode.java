package dev.concerto.nodes.variables;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.values.Nil;

public abstract class WriteGlobalNode extends StoreNode {
    private final RuntimeProgram program;
    private final int slot;

    protected WriteGlobalNode(RuntimeProgram program, String name) {
        this.program = program;
        this.slot = program.slotOf(name);
    }

    @Specialization
    final Nil write(Object value) {
        program.instance(this).set(slot, value);
        return Nil.VALUE;
    }
}
