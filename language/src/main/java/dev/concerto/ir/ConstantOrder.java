package dev.concerto.ir;

import dev.concerto.text.BadInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Orders the {@code $const_} functions so that each runs after those that it reads, also through calls. */
public final class ConstantOrder {
    private final Names names;
    private final Set<String> done = new HashSet<>();
    private final List<String> path = new ArrayList<>();
    private final List<IrFunction> order = new ArrayList<>();

    private ConstantOrder(Names names) {
        this.names = names;
    }

    public static List<IrFunction> of(Names names) {
        ConstantOrder sorter = new ConstantOrder(names);
        names.functions().stream().filter(ConstantOrder::isConstant).forEach(sorter::visit);
        return sorter.order;
    }

    private static boolean isConstant(IrFunction function) {
        return function.name().startsWith(IrFunction.CONSTANT_PREFIX);
    }

    private void visit(IrFunction constant) {
        String name = constant.name().substring(IrFunction.CONSTANT_PREFIX.length());
        if (done.contains(name)) {
            return;
        }
        if (path.contains(name)) {
            throw new BadInput("constants depend on each other: "
                    + String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name);
        }
        path.add(name);
        constantsReadBy(constant).forEach(this::visit);
        path.removeLast();
        done.add(name);
        order.add(constant);
    }

    private List<IrFunction> constantsReadBy(IrFunction start) {
        List<IrFunction> constants = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<IrFunction> work = new ArrayDeque<>(List.of(start));
        while (!work.isEmpty()) {
            IrFunction body = work.pop();
            for (int pc = 0; pc < body.instructions().size(); pc++) {
                for (IrFunction used : usedBy(body, pc)) {
                    if (seen.add(used.qualifiedName())) {
                        (isConstant(used) ? constants : work).add(used);
                    }
                }
            }
        }
        return constants;
    }

    private List<IrFunction> usedBy(IrFunction body, int pc) {
        Instruction instruction = body.instructions().get(pc);
        String name = instruction.name();
        boolean global = switch (instruction.op()) {
            case LOAD_GLOBAL -> true;
            case LOAD_LOCAL, CALL -> !names.localsOf(body).has(name, pc);
            default -> false;
        };
        if (!global) {
            return names.closuresOf(instruction);
        }
        IrFunction used = names.function(names.hasSlot(name) ? IrFunction.CONSTANT_PREFIX + name : name);
        return used == null ? List.of() : List.of(used);
    }
}
