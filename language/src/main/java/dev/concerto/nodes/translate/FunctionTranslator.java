package dev.concerto.nodes.translate;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SymbolTable;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.calls.CallNode;
import dev.concerto.nodes.control.CatchTestNodeGen;
import dev.concerto.nodes.control.DispatchNode;
import dev.concerto.nodes.control.RethrowNodeGen;
import dev.concerto.nodes.control.StatementStart;
import dev.concerto.nodes.control.ThrowNodeGen;
import dev.concerto.nodes.control.TruthNode;
import dev.concerto.nodes.debug.FunctionLayout;
import dev.concerto.nodes.functions.FunctionBody;
import dev.concerto.nodes.functions.FunctionLinkage;
import dev.concerto.nodes.functions.FunctionRoot;
import dev.concerto.nodes.operators.CastNodeGen;
import dev.concerto.nodes.operators.NotNode;
import dev.concerto.nodes.variables.ReadArgumentNode;
import dev.concerto.nodes.variables.ReadCaptureNode;
import dev.concerto.nodes.variables.ReadReceiverNode;
import dev.concerto.nodes.variables.ShareNodeGen;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Nil;
import dev.concerto.values.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts one function into blocks and translates its control flow. {@link InstructionTranslator} does the instructions between. */
final class FunctionTranslator {
    private final Linker linker;
    private final IrFunction function;
    private final List<Instruction> code;
    private final FlowAnalysis flow;
    private final MutationAnalysis writes;
    private final FrameSlots slots = new FrameSlots();
    private final FunctionLayout layout;
    private final List<BlockDraft> drafts = new ArrayList<>();
    private final Map<Integer, Integer> draftAt = new HashMap<>();
    private final Deque<BlockDraft> untranslated = new ArrayDeque<>();

    FunctionTranslator(Linker linker, IrFunction function) {
        this.linker = linker;
        this.function = function;
        code = function.instructions();
        flow = new FlowAnalysis(function);
        writes = new MutationAnalysis(linker, function, flow);
        layout = new FunctionLayout(function, flow, linker.sources(), slots.locals());
    }

    FunctionRoot translate() {
        BlockDraft prologue = drafts.get(add(new BlockDraft(-1)));
        readArguments(prologue);
        if (linker.names().kindOf(function.owner()).equals("tool")) {
            ExpressionNode[] method = {
                new ConstantNode(Text.of(function.owner())), new ConstantNode(Text.of(function.name()))
            };
            prologue.statements.add(new CallNode(linker.builtin("$permit_tool", null), method).at(0));
        }
        prologue.next = blockAt(0);
        while (!untranslated.isEmpty()) {
            translate(untranslated.remove());
        }
        int selfSlot = linker.methods().mutates(function) ? slots.local(IrFunction.SELF) : FunctionRoot.NO_SLOT;
        SlotLiveness liveness = new SlotLiveness(drafts, selfSlot);
        setUnassigned(prologue, liveness.liveAt(0));
        return new FunctionRoot(
                new FunctionLinkage(linker.language(), linker, linker.sources(), linker::translate),
                function,
                slots.descriptor(),
                new FunctionBody(
                        linker,
                        function,
                        layout,
                        new DispatchNode(liveness.blocks(), selfSlot != FunctionRoot.NO_SLOT)),
                selfSlot);
    }

    private void readArguments(BlockDraft prologue) {
        SymbolTable.Locals locals = linker.names().localsOf(function);
        int index = 0;
        if (locals.takesSelf()) {
            prologue.write(
                    slots.local(IrFunction.SELF),
                    linker.methods().mutates(function) ? new ReadReceiverNode() : new ReadArgumentNode(0));
            index++;
        }
        for (IrField param : function.paramsWithoutSelf()) {
            ExpressionNode argument = new ReadArgumentNode(index++);
            prologue.write(
                    slots.local(param.name()), writes.changes(param.name()) ? ShareNodeGen.create(argument) : argument);
        }
        for (int i = 0; i < locals.captures().size(); i++) {
            prologue.write(slots.local(locals.captures().get(i)), new ReadCaptureNode(index, i));
        }
    }

    /** Initializes locals that may be read before their first store: to the global that they shadow, or else to nil. */
    private void setUnassigned(BlockDraft prologue, BitSet unassigned) {
        slots.locals().forEach((name, slot) -> {
            if (unassigned.get(slot) && linker.names().isGlobal(name)) {
                prologue.write(slot, ShareNodeGen.create(InstructionTranslator.global(linker, name)));
                unassigned.clear(slot);
            }
        });
        unassigned.stream().forEach(slot -> prologue.write(slot, new ConstantNode(Nil.VALUE)));
    }

    private int add(BlockDraft draft) {
        drafts.add(draft);
        return drafts.size() - 1;
    }

    private int blockAt(int pc) {
        return draftAt.computeIfAbsent(pc, _ -> {
            untranslated.add(new BlockDraft(pc));
            return add(untranslated.getLast());
        });
    }

    private boolean returnsAt(int pc) {
        return pc == code.size() || code.get(pc).op() == Opcode.RETURN;
    }

    private void translate(BlockDraft draft) {
        attachHandler(draft, draft.pc);
        OperandStack stack = new OperandStack(draft, slots, flow.height(draft.pc));
        InstructionTranslator operations =
                new InstructionTranslator(linker, function, flow, writes, slots, draft, stack);
        int pc = draft.pc;
        while (!returnsAt(pc) && (pc == draft.pc || !flow.isJoin(pc))) {
            boolean begins = layout.startsStatement(pc);
            if (begins || pc == draft.pc) {
                stack.spill(false);
                draft.stops.add(new StatementStart(draft.statements.size(), pc, begins));
            }
            if (endsBlock(draft, stack, pc)) {
                return;
            }
            pc = operations.translate(pc);
        }
        jump(draft, stack, pc);
    }

    private void attachHandler(BlockDraft draft, int pc) {
        FlowAnalysis.Handler handler = flow.handler(pc);
        if (handler != null) {
            draft.handler = blockAt(handler.target());
            draft.errorSlot = slots.stack(handler.height());
        }
    }

    private boolean endsBlock(BlockDraft draft, OperandStack stack, int pc) {
        Instruction instruction = code.get(pc);
        switch (instruction.op()) {
            case JUMP -> jump(draft, stack, instruction.number());
            case JUMP_IF_TRUE -> branch(draft, stack, stack.popToLookAt(), instruction.number(), pc + 1);
            case JUMP_IF_FALSE -> branch(draft, stack, stack.popToLookAt(), pc + 1, instruction.number());
            case THROW -> leave(draft, stack, ThrowNodeGen.create(stack.pop()).at(pc));
            case TRY_BEGIN -> {
                stack.spill(true);
                draft.next = blockFrom(pc + 1, stack.height());
            }
            case TRY_END -> {
                if (stack.height() > requireNonNull(flow.handler(pc)).height()) {
                    stack.push(RethrowNodeGen.create(stack.pop()).at(pc));
                }
                jump(draft, stack, pc + 1);
            }
            case CATCH -> {
                if (instruction.type() == null) {
                    return false;
                }
                typedCatch(draft, stack, pc);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A jump to a RETURN returns at once, with the stack of its own path. */
    private void jump(BlockDraft draft, OperandStack stack, int target) {
        if (returnsAt(target)) {
            leave(draft, stack, target < code.size() && stack.height() > 0 ? stack.pop() : new ConstantNode(Nil.VALUE));
        } else {
            stack.spill(true);
            draft.next = blockAt(target);
        }
    }

    private static void leave(BlockDraft draft, OperandStack stack, ExpressionNode result) {
        stack.spill(false);
        draft.exit = result;
    }

    private void branch(BlockDraft draft, OperandStack stack, ExpressionNode condition, int whenTrue, int whenFalse) {
        if (condition instanceof NotNode not) {
            branch(draft, stack, not.getOperand(), whenFalse, whenTrue);
            return;
        }
        stack.spill(true);
        draft.exit = TruthNode.of(condition);
        draft.next = blockFrom(whenTrue, stack.height());
        draft.otherwise = blockFrom(whenFalse, stack.height());
    }

    private int blockFrom(int target, int height) {
        if (!returnsAt(target)) {
            return blockAt(target);
        }
        BlockDraft returning = new BlockDraft(code.size());
        jump(returning, new OperandStack(returning, slots, height), target);
        return add(returning);
    }

    private void typedCatch(BlockDraft draft, OperandStack stack, int pc) {
        TypeRef type = code.get(pc).requiredType();
        List<TypeRef> later = new ArrayList<>();
        for (int other = flow.nextCatch(pc);
                other >= 0 && code.get(other).type() != null;
                other = flow.nextCatch(other)) {
            later.add(code.get(other).requiredType());
        }
        draft.exit = TruthNode.of(CatchTestNodeGen.create(type, later, stack.peek()));
        int error = slots.stack(stack.height() - 1);

        BlockDraft caught = new BlockDraft(pc + 1);
        if (type.is("String")) {
            caught.write(error, CastNodeGen.create(type, linker, caught.read(error)));
        }
        caught.next = blockFrom(pc + 1, stack.height());
        draft.next = add(caught);

        if (flow.nextCatch(pc) >= 0) {
            draft.otherwise = blockAt(flow.nextCatch(pc));
        } else {
            BlockDraft uncaught = new BlockDraft(pc);
            attachHandler(uncaught, pc);
            uncaught.exit = ThrowNodeGen.create(uncaught.read(error)).at(pc);
            draft.otherwise = add(uncaught);
        }
    }
}
