package dev.concerto.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.concerto.nodes.Expression;
import dev.concerto.runtime.Program;

public final class ReadGlobalNode extends Expression {
    private final Program program;
    private final int slot;

    public ReadGlobalNode(Program program, String name) {
        this.program = program;
        this.slot = program.slotOf(name);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return program.instance(this).globals()[slot];
    }
}
