package dev.concerto.nodes.translate;

import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SymbolTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Traces a value on the stack back to its access path: the variable that it was loaded from, then fields and elements.
 */
final class AccessPaths {
    /** The reference compiler keeps the object of {@code xs[i] += 1} in such a temporary. */
    static final String ALIAS_PREFIX = "$obj_";

    private static final int MAX_STEPS = 1000;

    /**
     * {@code loads} are the instructions that produce the value: the variable's load, then a FIELD_GET or INDEX_GET for
     * each step.
     */
    record AccessPath(String variable, boolean local, List<Integer> loads) {
        boolean startsLike(AccessPath other) {
            return local == other.local && variable.equals(other.variable);
        }

        boolean startsAtSelf() {
            return local && variable.equals(IrFunction.SELF);
        }
    }

    private final SymbolTable names;
    private final SymbolTable.Locals locals;
    private final List<Instruction> code;
    private final FlowAnalysis flow;
    private final Map<String, Integer> aliases = new HashMap<>();

    AccessPaths(SymbolTable names, IrFunction function, FlowAnalysis flow) {
        this.names = names;
        this.locals = names.localsOf(function);
        this.code = function.instructions();
        this.flow = flow;
        for (int pc = 0; pc < code.size(); pc++) {
            if (flow.isReachable(pc)
                    && code.get(pc).op() == Opcode.STORE_LOCAL
                    && code.get(pc).name().startsWith(ALIAS_PREFIX)) {
                aliases.merge(code.get(pc).name(), flow.operand(pc, 0).producer(), (_, _) -> FlowAnalysis.UNKNOWN);
            }
        }
    }

    /** Null when the value does not come from a variable. */
    @Nullable
    AccessPath of(int producer) {
        Deque<Integer> loads = new ArrayDeque<>();
        int pc = producer;
        for (int steps = 0; pc != FlowAnalysis.UNKNOWN && steps < MAX_STEPS; steps++) {
            Instruction load = code.get(pc);
            boolean local = load.op() == Opcode.LOAD_LOCAL && locals.has(load.name(), pc);
            if (local && aliases.containsKey(load.name())) {
                pc = aliases.get(load.name());
                continue;
            }
            loads.push(pc);
            switch (load.op()) {
                case FIELD_GET -> pc = flow.operand(pc, 0).producer();
                case INDEX_GET -> pc = flow.operand(pc, 1).producer();
                case LOAD_LOCAL, LOAD_GLOBAL -> {
                    return local || names.hasSlot(load.name())
                            ? new AccessPath(load.name(), local, List.copyOf(loads))
                            : null;
                }
                default -> pc = FlowAnalysis.UNKNOWN;
            }
        }
        return null;
    }

    /** The path to what the instruction may mutate; null if it mutates nothing that is reachable from a variable. */
    @Nullable
    AccessPath writtenBy(int pc, Predicate<String> mayMutate) {
        Instruction instruction = code.get(pc);
        boolean writes = switch (instruction.op()) {
            case FIELD_SET, INDEX_SET -> true;
            case CALL_METHOD -> mayMutate.test(instruction.name());
            default -> false;
        };
        return writes && flow.isReachable(pc)
                ? of(flow.operand(pc, (int) instruction.pops() - 1).producer())
                : null;
    }

    boolean changesSelf(Predicate<String> mayMutate) {
        for (int pc = 0; pc < code.size(); pc++) {
            AccessPath path = writtenBy(pc, mayMutate);
            if (path != null
                    ? path.startsAtSelf()
                    : code.get(pc).op() == Opcode.STORE_LOCAL
                            && code.get(pc).name().equals(IrFunction.SELF)) {
                return true;
            }
        }
        return false;
    }
}
