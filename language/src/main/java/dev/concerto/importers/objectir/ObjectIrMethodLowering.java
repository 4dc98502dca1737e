package dev.concerto.importers.objectir;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.text.Numbers;
import dev.concerto.text.Suggestions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Verifies and lowers one method. It repeats the pass, discarding the output, until the types at each label reach a
 * fixed point; a last pass emits the code.
 */
final class ObjectIrMethodLowering {
    static final String THIS = "this";

    private record Variable(String local, ObjectIrType type, int index) {}

    /** The verifier's state at a label. {@code assigned} holds the indexes of the definitely assigned variables. */
    private record State(List<ObjectIrType> stack, BitSet assigned) {
        State copy() {
            return new State(new ArrayList<>(stack), (BitSet) assigned.clone());
        }
    }

    private final ObjectIrClassTable.Method method;
    private final ObjectIrClassTable classes;
    private final ModuleBuilder module;
    private final List<ObjectIrInstruction> steps;
    private final Map<String, Variable> arguments = new LinkedHashMap<>();
    private final Map<String, Variable> locals = new LinkedHashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<Integer, Label> marks = new HashMap<>();
    private final Map<Integer, State> states = new TreeMap<>();
    private final BitSet changed = new BitSet();

    ObjectIrMethodLowering(ObjectIrClassTable.Method method, ObjectIrClassTable classes, ModuleBuilder module) {
        this.method = method;
        this.classes = classes;
        this.module = module;
        steps = method.declared().steps();
        if (!method.declared().isStatic()) {
            arguments.put(THIS, new Variable(THIS, method.owner(), 0));
        }
        method.declared().params().forEach(param -> declare(arguments, param));
        method.declared().locals().forEach(local -> declare(locals, local));
        IntStream.range(0, steps.size())
                .filter(pc -> steps.get(pc).op() == ObjectIrOpcode.LABEL)
                .forEach(pc -> labels.put(steps.get(pc).name(), pc));
    }

    private void declare(Map<String, Variable> table, ObjectIrTypeDeclaration.Variable variable) {
        int index = arguments.size() + locals.size();
        boolean isPlain = variable.name().matches("\\w+")
                && !variable.name().equals(IrFunction.SELF)
                && !arguments.containsKey(variable.name());
        String local = isPlain ? variable.name() : ModuleBuilder.plain(variable.name()) + "#" + index;
        if (table.put(variable.name(), new Variable(local, classes.valueType(variable.type(), variable.place()), index))
                != null) {
            throw variable.place().refuse(ImportLocation.quote(variable.name()) + " is declared twice");
        }
    }

    void lower() {
        FunctionBuilder code = module.function(
                method.function(),
                arguments.values().stream().map(Variable::local).toList());
        code.at(method.declared().place().span());
        if (!method.hasBody()) {
            code.push("the method " + method.function() + " has no body, and the object's class does not override it")
                    .op(Opcode.THROW);
            return;
        }
        State entry = new State(new ArrayList<>(), new BitSet());
        entry.assigned().set(0, arguments.size());
        reach(0, entry, steps.getFirst());
        for (int pc = 0; pc >= 0; pc = changed.nextSetBit(0)) {
            changed.clear(pc);
            lowerFrom(pc, new ModuleBuilder().function("", List.of()));
        }
        locals.values()
                .forEach(local -> ObjectIrOperandStack.zero(local.type(), code).store(local.local()));
        List.copyOf(states.keySet()).forEach(pc -> lowerFrom(pc, code));
    }

    /** Lowers one basic block: up to the next label, or until control leaves. */
    private void lowerFrom(int start, FunctionBuilder code) {
        State state = requireNonNull(states.get(start)).copy();
        code.mark(markAt(start));
        for (int pc = start; ; pc++) {
            ObjectIrInstruction step = steps.get(pc);
            if (step.op() == ObjectIrOpcode.LABEL && pc > start) {
                reach(pc, state, step);
                return;
            }
            if (step.op() != ObjectIrOpcode.LABEL) {
                lower(
                        new ObjectIrOperandStack(
                                state.stack(), step, code.statement(step.place().span()), classes),
                        state);
            }
            if (step.op() == ObjectIrOpcode.BR
                    || step.op() == ObjectIrOpcode.RET
                    || step.op() == ObjectIrOpcode.THROW) {
                return;
            }
        }
    }

    private Label markAt(int pc) {
        return marks.computeIfAbsent(pc, _ -> new Label());
    }

    private void reach(int pc, State arriving, ObjectIrInstruction from) {
        State merged = arriving.copy();
        State known = states.get(pc);
        if (known != null) {
            merged.assigned().and(known.assigned());
            for (int i = 0; i < Math.max(known.stack().size(), arriving.stack().size()); i++) {
                ObjectIrType common = known.stack().size() == arriving.stack().size()
                        ? classes.common(known.stack().get(i), arriving.stack().get(i))
                        : null;
                if (common == null) {
                    throw from.place()
                            .refuse("paths meet with different stacks: " + describe(known) + " and "
                                    + describe(arriving));
                }
                merged.stack().set(i, common);
            }
        }
        if (!merged.equals(known)) {
            states.put(pc, merged);
            changed.set(pc);
        }
    }

    private static String describe(State state) {
        return state.stack().stream().map(ObjectIrType::name).collect(joining(", ", "[", "]"));
    }

    private void lower(ObjectIrOperandStack stack, State state) {
        ObjectIrOpcode op = stack.step.op();
        FunctionBuilder code = stack.code;
        ObjectIrHeapLowering heap = new ObjectIrHeapLowering(stack, method);
        switch (op) {
            case POP -> stack.drop(1);
            case DUP -> {
                stack.load(0);
                stack.give(0, stack.type(0));
            }
            case LDARG, LDLOC, LDNAME, STARG, STLOC -> accessVariable(stack, state.assigned());
            case LDC -> new ObjectIrArithmeticLowering(stack).literal();
            case LDTRUE, LDFALSE -> {
                code.push(op == ObjectIrOpcode.LDTRUE);
                stack.give(0, ObjectIrPrimitives.BOOL);
            }
            case LDNULL -> {
                code.pushNil();
                stack.give(0, ObjectIrPrimitives.NULL);
            }
            case ADD, SUB, MUL, DIV, REM, NEG -> new ObjectIrArithmeticLowering(stack).calculate(op);
            case CEQ, CNE, CLT, CLE, CGT, CGE -> {
                new ObjectIrArithmeticLowering(stack).compare(op.name().substring(1));
                stack.give(2, ObjectIrPrimitives.BOOL);
            }
            case BEQ, BNE, BLT, BLE, BGT, BGE -> {
                new ObjectIrArithmeticLowering(stack).compare(op.name().substring(1));
                branch(Opcode.JUMP_IF_TRUE, 2, stack, state);
            }
            case BRTRUE, BRFALSE -> {
                stack.truth();
                branch(op == ObjectIrOpcode.BRTRUE ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE, 1, stack, state);
            }
            case BR -> branch(Opcode.JUMP, 0, stack, state);
            case RET -> leave(stack);
            case THROW ->
                (stack.height() == 0
                                ? code.push("the program has thrown")
                                : stack.load(0).builtin("objectir::display", 1))
                        .op(Opcode.THROW);
            case LDFLD, STFLD -> heap.accessField(op == ObjectIrOpcode.STFLD);
            case LDELEM, STELEM -> heap.accessElement(op == ObjectIrOpcode.STELEM);
            case CASTCLASS, ISINST -> heap.test(op == ObjectIrOpcode.CASTCLASS);
            case NEWARR -> heap.newArray();
            case LDLEN -> heap.length();
            case NEWOBJ -> new ObjectIrCallLowering(stack, method, module).newObject();
            case CALL, CALLVIRT -> new ObjectIrCallLowering(stack, method, module).call();
            default -> {}
        }
    }

    private void accessVariable(ObjectIrOperandStack stack, BitSet assigned) {
        ObjectIrInstruction step = stack.step;
        boolean isLocal = step.op() == ObjectIrOpcode.LDLOC
                || step.op() == ObjectIrOpcode.STLOC
                || (step.op() == ObjectIrOpcode.LDNAME && locals.containsKey(step.name()));
        Map<String, Variable> table = isLocal ? locals : arguments;
        Variable variable = table.get(step.name());
        if (variable == null) {
            throw step.refuse("names " + ImportLocation.quote(step.name()) + ", which is no "
                    + (isLocal ? "local" : step.op() == ObjectIrOpcode.LDNAME ? "local or argument" : "argument")
                    + Suggestions.hint(step.name(), table.keySet()));
        }
        if (step.op() == ObjectIrOpcode.STARG || step.op() == ObjectIrOpcode.STLOC) {
            stack.load(0, variable.type()).store(variable.local());
            stack.drop(1);
            assigned.set(variable.index());
        } else if (assigned.get(variable.index())) {
            stack.code.load(variable.local());
            stack.give(0, variable.type());
        } else {
            throw step.refuse("reads " + ImportLocation.quote(step.name()) + ", which some path has not assigned");
        }
    }

    private void branch(Opcode jump, int taken, ObjectIrOperandStack stack, State state) {
        int target = requireNonNull(labels.get(stack.step.name()));
        stack.drop(taken);
        stack.code.jump(jump, markAt(target));
        reach(target, state, stack.step);
    }

    private void leave(ObjectIrOperandStack stack) {
        int wanted = method.returns().equals(ObjectIrPrimitives.VOID) ? 0 : 1;
        if (stack.height() != wanted) {
            throw stack.step.refuse(
                    "of a method that returns " + method.returns().name() + " needs " + Numbers.counted(wanted, "value")
                            + " on the stack, not " + stack.height());
        }
        (wanted == 0 ? stack.code.pushNil() : stack.load(0, method.returns())).op(Opcode.RETURN);
    }
}
