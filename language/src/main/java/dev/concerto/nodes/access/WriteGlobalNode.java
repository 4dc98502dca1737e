package dev.concerto.nodes.access;

import com.oracle.truffle.api.dsl.Specialization;
import dev.concerto.runtime.Program;
import dev.concerto.values.Nil;

public abstract class WriteGlobalNode extends StoreNode {
    private final Program program;
    private final int slot;

    protected WriteGlobalNode(Program program, String name) {
        this.program = program;
        this.slot = program.slotOf(name);
    }

    @Specialization
    final Nil write(Object value) {
        program.instance(this).set(slot, value);
        return Nil.VALUE;
    }
}
