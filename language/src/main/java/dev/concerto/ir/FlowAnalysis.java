package dev.concerto.ir;

import static java.util.Objects.requireNonNull;

import dev.concerto.text.Numbers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is on the stack, and which handlers are active, before each instruction of one body.
 *
 * <p>The reference compiler's {@code break} and {@code continue} leave values behind and skip TRY_END. So where paths
 * meet, the lowest stack and the handlers they share are kept, and a jump out of a try's range ends its handler.
 */
public final class FlowAnalysis {
    /** The producer of a value that differs between incoming paths, or that a handler received. */
    public static final int UNKNOWN = -1;

    /** One stack entry. {@code fromCall} is set if on some path it is the unmodified result of a call. */
    public record Cell(
            int producer,
            boolean fromCall,
            int height,
            @Nullable Cell below) {}

    /** An active try: where it began, where its catches start, and the stack height that they restore. */
    public record Handler(
            int begin,
            int target,
            int height,
            int depth,
            @Nullable Handler outer) {}

    private record State(@Nullable Cell top, @Nullable Handler handler) {}

    private final IrFunction function;
    private final List<Instruction> code;
    private final @Nullable State[] states;
    private final BitSet joins = new BitSet();
    private final BitSet pending = new BitSet();
    private final BitSet merged = new BitSet();
    private final int[] nextCatch;
    private final Map<String, Integer> loopStarts = new HashMap<>();

    /**
     * Analyzes a body whose jump targets are in range. Throws {@link InstructionFault} if its stack or handlers are
     * inconsistent.
     */
    public FlowAnalysis(IrFunction function) {
        this.function = function;
        code = function.instructions();
        states = new State[code.size() + 1];
        nextCatch = new int[code.size()];
        findJoins();
        states[0] = new State(null, null);
        for (int pc = 0; pc >= 0; pc = pending.nextSetBit(0)) {
            pending.clear(pc);
            if (pc < code.size()) {
                step(pc, requireNonNull(states[pc]));
            }
        }
    }

    public boolean isReachable(int pc) {
        return states[pc] != null;
    }

    /** Whether a jump, a handler or another catch leads to {@code pc}. */
    public boolean isJoin(int pc) {
        return joins.get(pc);
    }

    /** Whether the value that {@code producer} pushes is merged with another value at a join point. */
    public boolean isMerged(int producer) {
        return merged.get(producer);
    }

    public @Nullable Cell top(int pc) {
        return requireNonNull(states[pc]).top();
    }

    public int height(int pc) {
        return height(top(pc));
    }

    /** The entry that lies {@code depth} below the top before {@code pc}. */
    public Cell operand(int pc, int depth) {
        return requireNonNull(drop(top(pc), depth));
    }

    public @Nullable Handler handler(int pc) {
        return requireNonNull(states[pc]).handler();
    }

    /** The CATCH to try when the one at {@code pc} does not match, or -1. */
    public int nextCatch(int pc) {
        return nextCatch[pc];
    }

    private void findJoins() {
        BitSet firstCatches = new BitSet();
        joins.set(0);
        for (int pc = 0; pc < code.size(); pc++) {
            Instruction instruction = code.get(pc);
            if (instruction.op().takes(Opcode.Operand.TARGET)) {
                joins.set(instruction.number());
            }
            if (instruction.op() == Opcode.TRY_BEGIN) {
                firstCatches.set(instruction.number());
            }
            if (instruction.op() == Opcode.STORE_LOCAL && instruction.name().startsWith("$loop_")) {
                loopStarts.putIfAbsent(instruction.name(), pc + 1);
            }
        }
        chainCatches(firstCatches);
    }

    /**
     * Links the catches of each try. They end at the target of the jump before the first one, which separates them from
     * those of a nested try.
     */
    private void chainCatches(BitSet firstCatches) {
        record Chain(int last, int end) {}
        Arrays.fill(nextCatch, -1);
        Deque<Chain> open = new ArrayDeque<>();
        for (int pc = 0; pc < code.size(); pc++) {
            if (code.get(pc).op() != Opcode.CATCH) {
                continue;
            }
            while (!open.isEmpty() && open.peek().end() <= pc) {
                open.pop();
            }
            if (firstCatches.get(pc)) {
                boolean skipped = pc > 0
                        && code.get(pc - 1).op() == Opcode.JUMP
                        && code.get(pc - 1).number() > pc;
                open.push(new Chain(pc, skipped ? code.get(pc - 1).number() : code.size()));
            } else if (!open.isEmpty()) {
                Chain chain = open.pop();
                nextCatch[chain.last()] = pc;
                joins.set(pc);
                open.push(new Chain(pc, chain.end()));
            }
        }
    }

    private void step(int pc, State state) {
        Instruction instruction = code.get(pc);
        Cell top = state.top();
        if (instruction.pops() > height(top)) {
            throw new InstructionFault(
                    function,
                    pc,
                    "it needs " + Numbers.counted(instruction.pops(), "value") + ", but the stack holds "
                            + height(top));
        }
        Cell after = stackAfter(pc, top);
        Handler handler = state.handler();
        switch (instruction.op()) {
            case JUMP, JUMP_IF_TRUE, JUMP_IF_FALSE -> jump(instruction.number(), after, handler);
            case TRY_BEGIN -> {
                reach(instruction.number(), push(top, UNKNOWN, false), handler);
                handler = new Handler(pc, instruction.number(), height(top), depth(handler) + 1, handler);
            }
            case TRY_END -> {
                if (handler == null) {
                    throw new InstructionFault(function, pc, "no TRY_BEGIN is open here");
                }
                handler = handler.outer();
            }
            case CATCH -> {
                if (instruction.type() != null && nextCatch[pc] >= 0) {
                    reach(nextCatch[pc], top, handler);
                }
            }
            default -> {}
        }
        if (instruction.op().fallsThrough()) {
            reach(pc + 1, after, handler);
        }
    }

    private @Nullable Cell stackAfter(int pc, @Nullable Cell top) {
        Instruction instruction = code.get(pc);
        Cell rest = drop(top, (int) instruction.pops());
        return switch (instruction.op()) {
            case DUP -> push(top, requireNonNull(top).producer(), false);
            case SWAP -> {
                Cell upper = requireNonNull(top);
                Cell lower = requireNonNull(upper.below());
                yield push(push(rest, upper.producer(), upper.fromCall()), lower.producer(), lower.fromCall());
            }
            case AWAIT -> push(rest, pc, requireNonNull(top).fromCall());
            default ->
                instruction.op().pushes == 0
                        ? rest
                        : push(rest, pc, instruction.op().isCall());
        };
    }

    private void jump(int target, @Nullable Cell top, @Nullable Handler active) {
        Handler handler = active;
        while (handler != null
                && handler.begin() < handler.target()
                && (target <= handler.begin() || target >= handler.target())) {
            handler = handler.outer();
        }
        reach(target, drop(top, leftByBreak(target, height(top))), handler);
    }

    /**
     * The number of values that a break leaves behind. A loop ends by loading its {@code $loop_N} at the stack height
     * that it began with.
     */
    private int leftByBreak(int target, int height) {
        if (target == code.size() || code.get(target).op() != Opcode.LOAD_LOCAL) {
            return 0;
        }
        Integer start = loopStarts.get(code.get(target).name());
        return start == null || !isReachable(start) ? 0 : Math.max(0, height - height(start));
    }

    private void reach(int pc, @Nullable Cell top, @Nullable Handler handler) {
        State old = states[pc];
        if (old == null || !joins.get(pc)) {
            states[pc] = new State(top, handler);
            pending.set(pc);
            return;
        }
        if (pc < code.size() && code.get(pc).op() == Opcode.RETURN) {
            // At a RETURN, each path returns its own top value, even if the stack heights differ.
            markMerged(top);
            markMerged(old.top());
        }
        Cell meet = meet(old.top(), top);
        Handler shared = shared(old.handler(), handler);
        if (!same(meet, old.top()) || depth(shared) != depth(old.handler())) {
            states[pc] = new State(meet, shared);
            pending.set(pc);
        }
    }

    /** Returns {@code old} itself when {@code other} adds nothing to it. */
    private @Nullable Cell meet(@Nullable Cell old, @Nullable Cell other) {
        int height = Math.min(height(old), height(other));
        Cell kept = drop(old, height(old) - height);
        Cell left = kept;
        Cell right = drop(other, height(other) - height);
        Deque<Cell> upper = new ArrayDeque<>();
        boolean changed = false;
        while (left != null && right != null && !same(left, right)) {
            boolean agree = left.producer() == right.producer();
            if (!agree) {
                markMerged(left);
                markMerged(right);
            }
            Cell cell = new Cell(agree ? left.producer() : UNKNOWN, left.fromCall() || right.fromCall(), 0, null);
            changed |= cell.producer() != left.producer() || cell.fromCall() != left.fromCall();
            upper.push(cell);
            left = left.below();
            right = right.below();
        }
        if (!changed) {
            return kept;
        }
        for (Cell cell : upper) {
            left = push(left, cell.producer(), cell.fromCall());
        }
        return left;
    }

    private void markMerged(@Nullable Cell cell) {
        if (cell != null && cell.producer() != UNKNOWN) {
            merged.set(cell.producer());
        }
    }

    @SuppressWarnings("ReferenceEquality") // stacks share their lower cells, and equals would walk them all
    private static boolean same(@Nullable Cell a, @Nullable Cell b) {
        return a == b;
    }

    private static @Nullable Handler shared(@Nullable Handler first, @Nullable Handler second) {
        Handler a = first;
        Handler b = second;
        while (a != null && b != null && (a.begin() != b.begin() || a.depth() != b.depth())) {
            if (a.depth() >= b.depth()) {
                a = a.outer();
            } else {
                b = b.outer();
            }
        }
        return b == null ? null : a;
    }

    private static Cell push(@Nullable Cell below, int producer, boolean fromCall) {
        return new Cell(producer, fromCall, height(below) + 1, below);
    }

    private static @Nullable Cell drop(@Nullable Cell top, int count) {
        Cell cell = top;
        for (int i = 0; i < count && cell != null; i++) {
            cell = cell.below();
        }
        return cell;
    }

    private static int height(@Nullable Cell top) {
        return top == null ? 0 : top.height();
    }

    private static int depth(@Nullable Handler handler) {
        return handler == null ? 0 : handler.depth();
    }
}
