package dev.concerto.nodes.translate;

import static java.util.Objects.requireNonNull;

import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SymbolTable;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.access.CellNode;
import dev.concerto.nodes.access.FieldGetNodeGen;
import dev.concerto.nodes.access.IndexGetNodeGen;
import dev.concerto.nodes.build.BuildClosureNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.build.JsonConstantNode;
import dev.concerto.nodes.build.NoneNode;
import dev.concerto.nodes.calls.CallDynamicNode;
import dev.concerto.nodes.control.PropagateNodeGen;
import dev.concerto.nodes.control.RethrowNodeGen;
import dev.concerto.nodes.translate.AccessPaths.AccessPath;
import dev.concerto.nodes.variables.ReadGlobalNodeGen;
import dev.concerto.nodes.variables.ShareNodeGen;
import dev.concerto.nodes.variables.WriteGlobalNodeGen;
import dev.concerto.runtime.calls.StandardNames;
import dev.concerto.values.FunctionValue;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Translates the instructions of a basic block other than its terminator. */
final class InstructionTranslator {
    private final Linker linker;
    private final IrFunction function;
    private final SymbolTable.Locals locals;
    private final List<Instruction> code;
    private final FlowAnalysis flow;
    private final MutationAnalysis writes;
    private final FrameSlots slots;
    private final BlockDraft draft;
    private final OperandStack stack;
    private final CallTranslator calls;
    private final AssignmentTranslator assignments;

    InstructionTranslator(
            Linker linker,
            IrFunction function,
            FlowAnalysis flow,
            MutationAnalysis writes,
            FrameSlots slots,
            BlockDraft draft,
            OperandStack stack) {
        this.linker = linker;
        this.function = function;
        this.locals = linker.names().localsOf(function);
        this.code = function.instructions();
        this.flow = flow;
        this.writes = writes;
        this.slots = slots;
        this.draft = draft;
        this.stack = stack;
        this.calls = new CallTranslator(linker, stack);
        this.assignments = new AssignmentTranslator(linker, code, flow, writes, slots, draft, stack);
    }

    /** Translates the instruction at {@code pc}, or an idiom that starts there, and returns the next pc. */
    int translate(int pc) {
        Instruction instruction = code.get(pc);
        if (instruction.op() == Opcode.EMIT
                && follows(pc + 2, Opcode.AWAIT)
                && !flow.isJoin(pc + 1)
                && isNil(code.get(pc + 1))) {
            stack.push(calls.builtin("$emit_await", null, stack.pop(2)).at(pc));
            return pc + 3;
        }
        if (instruction.op() != Opcode.CALL
                && isStaticCallee(instruction, pc)
                && follows(pc + 1, Opcode.CALL)
                && code.get(pc + 1).name().isEmpty()) {
            return callByName(instruction.name(), pc + 1);
        }
        if ((instruction.op() == Opcode.CALL && isStaticCallee(instruction, pc))
                || instruction.op() == Opcode.CALL_NATIVE) {
            return callByName(instruction.name(), pc);
        }
        if (writes.isSkipped(pc)) {
            skip(instruction, pc);
        } else if (instruction.op().pushes() == 1 && instruction.op() != Opcode.CATCH) {
            stack.push(value(instruction, pc).at(pc), writes.isVolatile(pc));
        } else {
            statement(instruction, pc);
        }
        return pc + 1;
    }

    private boolean follows(int pc, Opcode op) {
        return pc < code.size() && code.get(pc).op() == op && !flow.isJoin(pc);
    }

    private boolean isNil(Instruction instruction) {
        JsonNode literal = linker.module().literalOf(instruction);
        return literal != null && literal.isNull();
    }

    private boolean isStaticCallee(Instruction instruction, int pc) {
        boolean global = switch (instruction.op()) {
            case LOAD_GLOBAL -> true;
            case LOAD_LOCAL, CALL -> !instruction.name().isEmpty() && !locals.has(instruction.name(), pc);
            default -> false;
        };
        return global
                && !linker.names().hasSlot(instruction.name())
                && linker.names().closuresOf(instruction).isEmpty();
    }

    private int callByName(String name, int pc) {
        Instruction call = code.get(pc);
        if (name.equals("emit")
                && linker.names().function(name) == null
                && follows(pc + 1, Opcode.AWAIT)
                && call.number() > 0) {
            stack.push(
                    calls.builtin("$emit_await", null, stack.pop(call.number())).at(pc));
            return pc + 2;
        }
        stack.push(calls.named(name, call).at(pc));
        return pc + 1;
    }

    private void skip(Instruction load, int pc) {
        if (load.op() == Opcode.INDEX_GET) {
            stack.store(slots.temporary(pc), stack.pop());
        }
        if (load.pops() > 0) {
            stack.drop();
        }
        stack.pushNothing();
    }

    private void statement(Instruction instruction, int pc) {
        switch (instruction.op()) {
            case POP -> discard(pc);
            case DUP -> stack.duplicate();
            case SWAP -> stack.swap(slots.temporary(pc));
            case STORE_LOCAL -> assignments.storeLocal(instruction.name(), pc);
            case STORE_GLOBAL ->
                stack.run(
                        WriteGlobalNodeGen.create(linker, instruction.name(), ShareNodeGen.create(stack.popToLookAt()))
                                .at(pc));
            case FIELD_SET, INDEX_SET -> assignments.assign(instruction, pc);
            case CELL_SET, CELL_FIELD_SET, CELL_INDEX_SET ->
                stack.run(CellNode.of(instruction, stack.pop((int) instruction.pops()))
                        .at(pc));
            case EMIT -> stack.run(calls.builtin("emit", null, stack.pop(2)).at(pc));
            case MOCK_MODEL ->
                stack.run(calls.builtin(
                                "$mock_model",
                                null,
                                new ConstantNode(Text.of(instruction.name())),
                                new JsonConstantNode(instruction.value()))
                        .at(pc));
            case CATCH -> {}
            default -> throw new IllegalStateException(instruction.op() + " ends a block");
        }
    }

    private void discard(int pc) {
        ExpressionNode rest = flow.operand(pc, 0).fromCall()
                ? RethrowNodeGen.create(stack.pop()).at(pc)
                : stack.drop();
        if (rest != null) {
            stack.run(rest);
        }
    }

    private ExpressionNode value(Instruction instruction, int pc) {
        List<IrFunction> closures = linker.names().closuresOf(instruction);
        return switch (instruction.op()) {
            case PUSH, LOAD_CONST ->
                closures.isEmpty()
                        ? literal(requireNonNull(linker.module().literalOf(instruction)))
                        : closure(closures.getFirst());
            case LOAD_LOCAL, LOAD_GLOBAL -> load(instruction, pc);
            case CALL -> {
                ExpressionNode callee = instruction.name().isEmpty() ? stack.pop() : load(instruction, pc);
                yield new CallDynamicNode(stack.pop(instruction.number()), callee);
            }
            case CALL_METHOD -> callMethod(instruction, pc);
            case CALL_MODEL,
                    CALL_MODEL_SCHEMA,
                    CALL_MODEL_STREAM,
                    CALL_MODEL_CHAT,
                    CALL_TOOL,
                    HASH_MAP_GET,
                    HASH_MAP_SET,
                    HASH_MAP_DELETE,
                    HASH_MAP_HAS,
                    HASH_MAP_QUERY ->
                calls.method(
                        instruction, global(linker, instruction.owner()), null, stack.pop((int) instruction.pops()));
            case EMIT_AWAIT, AWAIT, AWAIT_ALL, SPAWN_ASYNC, RACE, PARALLEL_FOR, CONFIGURE_MODEL ->
                calls.instruction(instruction);
            case LISTEN_BEGIN ->
                calls.listen(instruction, closures.stream().map(this::closure).toArray(ExpressionNode[]::new));
            case FIELD_GET -> FieldGetNodeGen.create(instruction.name(), writes.isVolatile(pc), container(pc));
            case INDEX_GET -> element(pc);
            case PROPAGATE -> PropagateNodeGen.create(mayReturnNone(), stack.pop());
            case BUILD_STRUCT -> StructTranslator.build(linker, instruction, stack.pop(instruction.number()));
            default -> OperatorTranslator.of(instruction, linker, stack.pop((int) instruction.pops()));
        };
    }

    /** The reference compiler writes no result type for a closure that does not declare one. */
    private boolean mayReturnNone() {
        return function.returnType().is("Option")
                || (function.returnType().is("Any") && function.name().startsWith(IrFunction.CLOSURE_PREFIX));
    }

    private static ExpressionNode literal(JsonNode json) {
        return json.isContainer() ? new JsonConstantNode(json) : new ConstantNode(JsonValues.fromTree(json));
    }

    private ExpressionNode load(Instruction instruction, int pc) {
        List<IrFunction> closures = linker.names().closuresOf(instruction);
        if (instruction.op() != Opcode.LOAD_GLOBAL && locals.has(instruction.name(), pc)) {
            return draft.read(slots.local(instruction.name()));
        }
        return closures.isEmpty() ? global(linker, instruction.name()) : closure(closures.getFirst());
    }

    static ExpressionNode global(Linker linker, String name) {
        if (linker.names().hasSlot(name)) {
            return ReadGlobalNodeGen.create(linker, name);
        }
        return name.equals(StandardNames.NONE) && linker.names().function(name) == null
                ? new NoneNode()
                : new ConstantNode(linker.constant(name));
    }

    private ExpressionNode closure(IrFunction body) {
        List<String> captures = linker.names().localsOf(body).captures();
        return captures.isEmpty()
                ? new ConstantNode(new FunctionValue(linker.code(body)))
                : new BuildClosureNode(
                        linker.code(body),
                        captures.stream()
                                .map(name -> draft.read(slots.local(name)))
                                .toArray(ExpressionNode[]::new));
    }

    /** A volatile container need not be marked shared, because the part that is read from it will be. */
    private ExpressionNode container(int pc) {
        return writes.isVolatile(pc) ? stack.popToLookAt() : stack.pop();
    }

    private ExpressionNode element(int pc) {
        ExpressionNode key = stack.pop();
        if (writes.keepsKey(pc)) {
            stack.store(slots.temporary(pc), key);
            key = draft.read(slots.temporary(pc));
        }
        return IndexGetNodeGen.create(container(pc), key);
    }

    private ExpressionNode callMethod(Instruction call, int pc) {
        if (call.name().equals("len") && call.number() == 0 && !linker.methods().mayRunProgramCode("len")) {
            return calls.length(call, stack.popToLookAt());
        }
        AccessPath path = assignments.protect(pc);
        ExpressionNode[] arguments = stack.pop(call.number());
        if (path != null) {
            return calls.method(call, null, assignments.place(path), arguments);
        }
        return calls.method(
                call,
                linker.methods().mayRunProgramCode(call.name()) ? stack.pop() : stack.popToLookAt(),
                null,
                arguments);
    }
}
