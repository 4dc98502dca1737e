package dev.concerto.ir;

import dev.concerto.text.BadInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Sorts the {@code $const_} initializers so that each runs after the constants that it reads, directly or through
 * calls.
 */
public final class ConstantOrder {
    private record Visit(IrFunction constant, Iterator<IrFunction> dependencies) {}

    private final SymbolTable names;
    private final Set<String> done = new HashSet<>();
    private final LinkedHashSet<String> path = new LinkedHashSet<>();
    private final Deque<Visit> visits = new ArrayDeque<>();
    private final List<IrFunction> order = new ArrayList<>();

    private ConstantOrder(SymbolTable names) {
        this.names = names;
    }

    public static List<IrFunction> of(SymbolTable names) {
        ConstantOrder sorter = new ConstantOrder(names);
        names.functions().stream().filter(ConstantOrder::isConstant).forEach(sorter::visit);
        return sorter.order;
    }

    private static boolean isConstant(IrFunction function) {
        return function.name().startsWith(IrFunction.CONSTANT_PREFIX);
    }

    private static String nameOf(IrFunction constant) {
        return constant.name().substring(IrFunction.CONSTANT_PREFIX.length());
    }

    /** A depth-first search with an explicit stack, since the input decides how long a chain of constants is. */
    private void visit(IrFunction start) {
        enter(start);
        while (!visits.isEmpty()) {
            Visit visit = visits.element();
            if (visit.dependencies().hasNext()) {
                enter(visit.dependencies().next());
            } else {
                visits.pop();
                done.add(path.removeLast());
                order.add(visit.constant());
            }
        }
    }

    private void enter(IrFunction constant) {
        String name = nameOf(constant);
        if (done.contains(name)) {
            return;
        }
        if (!path.add(name)) {
            List<String> cycle =
                    path.stream().dropWhile(other -> !other.equals(name)).toList();
            throw new BadInput("constants depend on each other: " + String.join(" -> ", cycle) + " -> " + name);
        }
        visits.push(new Visit(constant, constantsReadBy(constant).iterator()));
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
