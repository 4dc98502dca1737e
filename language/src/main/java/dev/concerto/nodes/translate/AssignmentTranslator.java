package dev.concerto.nodes.translate;

import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.access.AssignNode;
import dev.concerto.nodes.access.AssignablePlace;
import dev.concerto.nodes.access.MemberPlace;
import dev.concerto.nodes.access.VariablePlace;
import dev.concerto.nodes.build.BuildArrayNode;
import dev.concerto.nodes.build.BuildMapNode;
import dev.concerto.nodes.build.BuildStructNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.build.WrapNode;
import dev.concerto.nodes.calls.LengthNode;
import dev.concerto.nodes.operators.ArithmeticNode;
import dev.concerto.nodes.operators.ConcatNode;
import dev.concerto.nodes.operators.SequenceNodeGen;
import dev.concerto.nodes.translate.AccessPaths.AccessPath;
import dev.concerto.nodes.variables.ReadGlobalNodeGen;
import dev.concerto.nodes.variables.ShareNodeGen;
import dev.concerto.nodes.variables.SnapshotNodeGen;
import dev.concerto.nodes.variables.WriteGlobalNodeGen;
import dev.concerto.nodes.variables.WriteLocalNodeGen;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates stores into variables, fields and elements, and decides which stored values to mark shared. */
record AssignmentTranslator(
        Linker linker,
        List<Instruction> code,
        FlowAnalysis flow,
        MutationAnalysis writes,
        FrameSlots slots,
        BlockDraft draft,
        OperandStack stack) {
    /** The reference compiler keeps what a {@code for} runs over in such a temporary. */
    private static final String SEQUENCE_PREFIX = "$coll_";

    private static final Set<String> MAKE_NEW =
            Set.of("map", "filter", "repeat", "split", "chars", "to_array", "sorted");

    void storeLocal(String name, int pc) {
        int producer = flow.operand(pc, 0).producer();
        ExpressionNode value = stack.popToLookAt();
        boolean unmarked = value instanceof BuildArrayNode
                || value instanceof BuildMapNode
                || value instanceof BuildStructNode
                || value instanceof ArithmeticNode
                || value instanceof ConstantNode
                || value instanceof WrapNode
                || value instanceof ConcatNode
                || value instanceof LengthNode
                || value.givesBool()
                || isNewCollection(producer)
                || name.startsWith(AccessPaths.ALIAS_PREFIX)
                || writes.mayBorrow(name, producer);
        if (name.startsWith(SEQUENCE_PREFIX)) {
            value = SequenceNodeGen.create(value).at(pc);
        }
        if (!unmarked) {
            value = writes.onlyLooksAtChanging(name, producer)
                    ? SnapshotNodeGen.create(value)
                    : ShareNodeGen.create(value);
        }
        stack.store(slots.local(name), value);
    }

    /** These methods return a new collection, which need not be marked shared. */
    private boolean isNewCollection(int producer) {
        Instruction call = producer == FlowAnalysis.UNKNOWN ? null : code.get(producer);
        return call != null
                && call.op() == Opcode.CALL_METHOD
                && MAKE_NEW.contains(call.name())
                && !linker.methods().isProgramsOwn(call.name())
                && writes.isUsedOnce(producer);
    }

    void assign(Instruction instruction, int pc) {
        AccessPath path = protect(pc);
        ExpressionNode value = stack.pop();
        ExpressionNode key = instruction.op() == Opcode.INDEX_SET ? stack.pop() : null;
        AssignablePlace container = path != null ? place(path) : temporaryPlace(pc);
        stack.run(new AssignNode(
                        key != null
                                ? MemberPlace.element(container, key)
                                : MemberPlace.field(container, instruction.name()),
                        value)
                .at(pc));
    }

    private AssignablePlace temporaryPlace(int pc) {
        stack.store(slots.temporary(pc), ShareNodeGen.create(stack.pop()));
        return new VariablePlace(draft.read(slots.temporary(pc)), null);
    }

    /**
     * Marks shared the pending operands that must not see the write at {@code pc}, and returns the write's access path.
     */
    @Nullable
    AccessPath protect(int pc) {
        AccessPath path = writes.targetOf(pc);
        if (path != null) {
            writes.endangeredBy(pc, path).forEach(stack::share);
        }
        return path;
    }

    /** Takes the object off the stack, and gives the place that it was loaded from. */
    AssignablePlace place(AccessPath path) {
        stack.drop();
        String name = path.variable();
        AssignablePlace place = path.local()
                ? new VariablePlace(draft.read(slots.local(name)), WriteLocalNodeGen.create(slots.local(name), null))
                : new VariablePlace(
                        ReadGlobalNodeGen.create(linker, name), WriteGlobalNodeGen.create(linker, name, null));
        for (int load : path.loads().subList(1, path.loads().size())) {
            Instruction step = code.get(load);
            place = step.op() == Opcode.FIELD_GET
                    ? MemberPlace.field(place, step.name())
                    : MemberPlace.element(place, draft.read(slots.temporary(load)));
        }
        return place;
    }
}
