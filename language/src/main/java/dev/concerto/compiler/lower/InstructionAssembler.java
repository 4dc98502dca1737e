package dev.concerto.compiler.lower;

import dev.concerto.ir.DebugInfo;
import dev.concerto.ir.Instruction;
import dev.concerto.ir.Opcode;
import dev.concerto.ir.SourceSpan;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the instructions of one body, and patches forward jumps. */
final class InstructionAssembler {
    /** A jump target. */
    static final class Target {
        private int offset = -1;
    }

    private record Jump(int from, Target to) {}

    private final List<Instruction> code = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<DebugInfo.Statement> statements = new ArrayList<>();
    private final Set<String> locals = new LinkedHashSet<>();

    /** Whether control can reach the next instruction from the one before. */
    private boolean fallsThrough = true;

    private int lastPlaced = -1;

    @Nullable
    SourceSpan span;

    void add(Instruction instruction) {
        if (instruction.op() == Opcode.STORE_LOCAL) {
            locals.add(instruction.name());
        }
        code.add(instruction.at(span));
        fallsThrough = instruction.op().fallsThrough();
    }

    void add(Opcode op) {
        add(Instruction.of(op));
    }

    void add(Opcode op, String name) {
        add(Instruction.of(op).withName(name));
    }

    /**
     * Marks the instructions that {@code lower} adds as a statement. If two statements start at the same instruction,
     * the inner one wins.
     */
    void statement(SourceSpan whole, Runnable lower) {
        if (fallsThrough) {
            unmark();
            statements.add(new DebugInfo.Statement(code.size(), whole));
        }
        lower.run();
        unmark();
    }

    private void unmark() {
        if (startsStatement(code.size())) {
            statements.removeLast();
        }
    }

    private boolean startsStatement(int pc) {
        return !statements.isEmpty() && statements.getLast().pc() == pc;
    }

    List<DebugInfo.Statement> statements() {
        return statements;
    }

    /** An unreachable unconditional jump is omitted. */
    void jump(Opcode op, Target target) {
        if (fallsThrough || op != Opcode.JUMP) {
            jumps.add(new Jump(code.size(), target));
            add(op);
        }
    }

    void place(Target target) {
        // Drop a jump to the next instruction, unless it starts a statement or a label is already placed after it.
        while (!jumps.isEmpty()
                && jumps.getLast().from() == code.size() - 1
                && jumps.getLast().to().equals(target)
                && code.getLast().op() == Opcode.JUMP
                && lastPlaced < code.size()
                && !startsStatement(code.size() - 1)) {
            jumps.removeLast();
            code.removeLast();
        }
        target.offset = code.size();
        lastPlaced = code.size();
        fallsThrough = true;
    }

    List<String> locals() {
        return List.copyOf(locals);
    }

    List<Instruction> finish() {
        jumps.forEach(jump -> code.set(jump.from(), code.get(jump.from()).withNumber(jump.to().offset)));
        return code;
    }
}
