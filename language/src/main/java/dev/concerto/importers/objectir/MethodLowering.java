package dev.concerto.importers.objectir;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.FunctionBuilder.Label;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.importers.Place;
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
 * Verifies and lowers one method. It goes over the code until the types at each label stand, throwing the output away,
 * and then once more for good.
 */
final class MethodLowering {
    static final String THIS = "this";

    private record Variable(String local, Type type, int index) {}

    /** {@code assigned} has the indexes of the variables that every path has stored. */
    private record State(List<Type> stack, BitSet assigned) {
        State copy() {
            return new State(new ArrayList<>(stack), (BitSet) assigned.clone());
        }
    }

    private final Classes.Method method;
    private final Classes classes;
    private final ModuleBuilder module;
    private final List<Step> steps;
    private final Map<String, Variable> arguments = new LinkedHashMap<>();
    private final Map<String, Variable> locals = new LinkedHashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<Integer, Label> marks = new HashMap<>();
    private final Map<Integer, State> states = new TreeMap<>();
    private final BitSet changed = new BitSet();

    MethodLowering(Classes.Method method, Classes classes, ModuleBuilder module) {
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
                .filter(pc -> steps.get(pc).op() == Op.LABEL)
                .forEach(pc -> labels.put(steps.get(pc).name(), pc));
    }

    private void declare(Map<String, Variable> table, Declared.Variable variable) {
        int index = arguments.size() + locals.size();
        boolean isPlain = variable.name().matches("\\w+")
                && !variable.name().equals(IrFunction.SELF)
                && !arguments.containsKey(variable.name());
        String local = isPlain ? variable.name() : ModuleBuilder.plain(variable.name()) + "#" + index;
        if (table.put(variable.name(), new Variable(local, classes.valueType(variable.type(), variable.place()), index))
                != null) {
            throw variable.place().refuse(Place.quote(variable.name()) + " is declared twice");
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
        locals.values().forEach(local -> Operands.zero(local.type(), code).store(local.local()));
        List.copyOf(states.keySet()).forEach(pc -> lowerFrom(pc, code));
    }

    /** Up to the next label, or to where control leaves. */
    private void lowerFrom(int start, FunctionBuilder code) {
        State state = requireNonNull(states.get(start)).copy();
        code.mark(markAt(start));
        for (int pc = start; ; pc++) {
            Step step = steps.get(pc);
            if (step.op() == Op.LABEL && pc > start) {
                reach(pc, state, step);
                return;
            }
            if (step.op() != Op.LABEL) {
                lower(
                        new Operands(
                                state.stack(), step, code.statement(step.place().span()), classes),
                        state);
            }
            if (step.op() == Op.BR || step.op() == Op.RET || step.op() == Op.THROW) {
                return;
            }
        }
    }

    private Label markAt(int pc) {
        return marks.computeIfAbsent(pc, _ -> new Label());
    }

    private void reach(int pc, State arriving, Step from) {
        State merged = arriving.copy();
        State known = states.get(pc);
        if (known != null) {
            merged.assigned().and(known.assigned());
            for (int i = 0; i < Math.max(known.stack().size(), arriving.stack().size()); i++) {
                Type common = known.stack().size() == arriving.stack().size()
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
        return state.stack().stream().map(Type::name).collect(joining(", ", "[", "]"));
    }

    private void lower(Operands stack, State state) {
        Op op = stack.step.op();
        FunctionBuilder code = stack.code;
        Heap heap = new Heap(stack, method);
        switch (op) {
            case POP -> stack.drop(1);
            case DUP -> {
                stack.load(0);
                stack.give(0, stack.type(0));
            }
            case LDARG, LDLOC, LDNAME, STARG, STLOC -> accessVariable(stack, state.assigned());
            case LDC -> new Arithmetic(stack).literal();
            case LDTRUE, LDFALSE -> {
                code.push(op == Op.LDTRUE);
                stack.give(0, Primitives.BOOL);
            }
            case LDNULL -> {
                code.pushNil();
                stack.give(0, Primitives.NULL);
            }
            case ADD, SUB, MUL, DIV, REM, NEG -> new Arithmetic(stack).calculate(op);
            case CEQ, CNE, CLT, CLE, CGT, CGE -> {
                new Arithmetic(stack).compare(op.name().substring(1));
                stack.give(2, Primitives.BOOL);
            }
            case BEQ, BNE, BLT, BLE, BGT, BGE -> {
                new Arithmetic(stack).compare(op.name().substring(1));
                branch(Opcode.JUMP_IF_TRUE, 2, stack, state);
            }
            case BRTRUE, BRFALSE -> {
                stack.truth();
                branch(op == Op.BRTRUE ? Opcode.JUMP_IF_TRUE : Opcode.JUMP_IF_FALSE, 1, stack, state);
            }
            case BR -> branch(Opcode.JUMP, 0, stack, state);
            case RET -> leave(stack);
            case THROW ->
                (stack.height() == 0
                                ? code.push("the program has thrown")
                                : stack.load(0).builtin("objectir::display", 1))
                        .op(Opcode.THROW);
            case LDFLD, STFLD -> heap.accessField(op == Op.STFLD);
            case LDELEM, STELEM -> heap.accessElement(op == Op.STELEM);
            case CASTCLASS, ISINST -> heap.test(op == Op.CASTCLASS);
            case NEWARR -> heap.newArray();
            case LDLEN -> heap.length();
            case NEWOBJ -> new Calls(stack, method, module).newObject();
            case CALL, CALLVIRT -> new Calls(stack, method, module).call();
            default -> {}
        }
    }

    private void accessVariable(Operands stack, BitSet assigned) {
        Step step = stack.step;
        boolean isLocal = step.op() == Op.LDLOC
                || step.op() == Op.STLOC
                || (step.op() == Op.LDNAME && locals.containsKey(step.name()));
        Map<String, Variable> table = isLocal ? locals : arguments;
        Variable variable = table.get(step.name());
        if (variable == null) {
            throw step.refuse("names " + Place.quote(step.name()) + ", which is no "
                    + (isLocal ? "local" : step.op() == Op.LDNAME ? "local or argument" : "argument")
                    + Suggestions.hint(step.name(), table.keySet()));
        }
        if (step.op() == Op.STARG || step.op() == Op.STLOC) {
            stack.load(0, variable.type()).store(variable.local());
            stack.drop(1);
            assigned.set(variable.index());
        } else if (assigned.get(variable.index())) {
            stack.code.load(variable.local());
            stack.give(0, variable.type());
        } else {
            throw step.refuse("reads " + Place.quote(step.name()) + ", which some path has not assigned");
        }
    }

    private void branch(Opcode jump, int taken, Operands stack, State state) {
        int target = requireNonNull(labels.get(stack.step.name()));
        stack.drop(taken);
        stack.code.jump(jump, markAt(target));
        reach(target, state, stack.step);
    }

    private void leave(Operands stack) {
        int wanted = method.returns().equals(Primitives.VOID) ? 0 : 1;
        if (stack.height() != wanted) {
            throw stack.step.refuse(
                    "of a method that returns " + method.returns().name() + " needs " + Numbers.counted(wanted, "value")
                            + " on the stack, not " + stack.height());
        }
        (wanted == 0 ? stack.code.pushNil() : stack.load(0, method.returns())).op(Opcode.RETURN);
    }
}
