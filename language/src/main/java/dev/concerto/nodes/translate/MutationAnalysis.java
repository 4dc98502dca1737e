package dev.concerto.nodes.translate;

import dev.concerto.ir.FlowAnalysis;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.nodes.translate.AccessPaths.AccessPath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a function mutates in place, and from that which values must be marked shared for copy on write.
 *
 * <p>Stack code loads an object and then mutates it. The translated write instead walks the access path again from the
 * variable, so the original loads are skipped unless something else uses them. Only their keys are kept.
 */
final class MutationAnalysis {
    private final List<Instruction> code;
    private final FlowAnalysis flow;
    private final AccessPaths paths;
    private final boolean selfIsShared;
    private final Map<Integer, AccessPath> targets = new HashMap<>();
    private final Set<String> changedLocals = new HashSet<>();

    /** The locals that are used as a whole somewhere, and not just for a field. */
    private final Set<String> usedWhole = new HashSet<>();

    private final int[] uses;
    private final BitSet skipped = new BitSet();
    private final BitSet keptKeys = new BitSet();

    MutationAnalysis(Linker linker, IrFunction function, FlowAnalysis flow) {
        this.code = function.instructions();
        this.flow = flow;
        paths = new AccessPaths(linker.names(), function, flow);
        selfIsShared = linker.methods().isOfDeclaredObject(function);
        if (linker.methods().mutates(function)) {
            changedLocals.add(IrFunction.SELF);
        }
        uses = countUses();
        for (int pc = 0; pc < code.size(); pc++) {
            AccessPath path = paths.writtenBy(pc, linker.methods()::mayMutate);
            if (path != null) {
                note(pc, path);
            }
            if (code.get(pc).op() == Opcode.LOAD_LOCAL
                    && (pc + 1 == code.size() || code.get(pc + 1).op() != Opcode.FIELD_GET)) {
                usedWhole.add(code.get(pc).name());
            }
            linker.names()
                    .closuresOf(code.get(pc))
                    .forEach(closure ->
                            usedWhole.addAll(linker.names().localsOf(closure).captures()));
        }
    }

    private int[] countUses() {
        int[] counts = new int[code.size()];
        for (int pc = 0; pc < code.size(); pc++) {
            long taken = code.get(pc).op() == Opcode.RETURN ? 1 : code.get(pc).pops();
            FlowAnalysis.Cell cell = flow.isReachable(pc) ? flow.top(pc) : null;
            for (; cell != null && taken-- > 0; cell = cell.below()) {
                if (cell.producer() != FlowAnalysis.UNKNOWN) {
                    counts[cell.producer()]++;
                }
            }
        }
        return counts;
    }

    private void note(int pc, AccessPath path) {
        targets.put(pc, path);
        if (path.local()) {
            changedLocals.add(path.variable());
        }
        int user = pc;
        for (int load : path.loads().reversed()) {
            keptKeys.set(load, code.get(load).op() == Opcode.INDEX_GET);
            boolean onlyForUser = user >= 0
                    && flow.operand(user, (int) code.get(user).pops() - 1).producer() == load
                    && isUsedOnce(load)
                    && !flow.isMerged(load);
            skipped.set(load, onlyForUser);
            user = onlyForUser ? load : -1;
        }
    }

    /** The path that the instruction writes to; null if it writes nothing, or only to a temporary. */
    @Nullable
    AccessPath targetOf(int pc) {
        return targets.get(pc);
    }

    boolean isUsedOnce(int producer) {
        return uses[producer] == 1;
    }

    boolean isSkipped(int pc) {
        return skipped.get(pc);
    }

    boolean keepsKey(int pc) {
        return keptKeys.get(pc);
    }

    boolean changes(String local) {
        return changedLocals.contains(local);
    }

    /** Whether a value comes out of a global or a tool, which any call may change while the value is borrowed. */
    boolean isVolatile(int producer) {
        AccessPath path = paths.of(producer);
        return path != null && (!path.local() || (selfIsShared && path.startsAtSelf()));
    }

    /**
     * Whether a local may hold a value without marking it shared: neither the local nor the value's source is ever
     * mutated.
     */
    boolean mayBorrow(String local, int producer) {
        AccessPath source = paths.of(producer);
        return source != null && !isVolatile(producer) && !changes(local) && !changes(source.variable());
    }

    /**
     * Whether a local is only read field by field, and its value comes from a mutated local. A snapshot can then
     * replace marking.
     */
    boolean onlyLooksAtChanging(String local, int producer) {
        AccessPath source = paths.of(producer);
        return source != null
                && source.local()
                && changes(source.variable())
                && !changes(local)
                && !usedWhole.contains(local);
    }

    /**
     * The stack positions of pending values that the write at {@code pc} could change, and that must keep their old
     * contents.
     */
    List<Integer> endangeredBy(int pc, AccessPath target) {
        List<Integer> positions = new ArrayList<>();
        int object = flow.height(pc) - (int) code.get(pc).pops();
        for (FlowAnalysis.Cell cell = flow.top(pc); cell != null; cell = cell.below()) {
            if (cell.height() - 1 != object && mayLieIn(cell.producer(), target)) {
                positions.add(cell.height() - 1);
            }
        }
        return positions;
    }

    private boolean mayLieIn(int producer, AccessPath target) {
        if (producer == FlowAnalysis.UNKNOWN) {
            return true;
        }
        AccessPath path = paths.of(producer);
        if (path != null) {
            return !isSkipped(producer) && path.startsLike(target);
        }
        return switch (code.get(producer).op()) {
            case FIELD_GET, INDEX_GET, CAST, AWAIT, SPAWN_ASYNC, NIL_COALESCE_PREP -> true;
            default -> code.get(producer).op().isCall();
        };
    }
}
