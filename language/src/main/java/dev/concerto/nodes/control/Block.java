package dev.concerto.nodes.control;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import dev.concerto.connectors.process.Child;
import dev.concerto.connectors.process.Children;
import dev.concerto.nodes.Expression;
import dev.concerto.values.Thrown;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A basic block: statements, then a return, a jump or a branch. */
public final class Block extends Node {
    @Children
    private final Expression[] statements;

    /** What it returns if it has no {@link #next}, or what it tests if it has an {@link #otherwise}. */
    @Child
    private @Nullable Expression exit;

    final @Nullable Edge next;
    final @Nullable Edge otherwise;
    final @Nullable Edge handler;
    final int errorSlot;

    /** The slots that are read from here on. */
    final BitSet liveSlots;

    private final CountingConditionProfile profile = CountingConditionProfile.create();

    @CompilationFinal
    private boolean hasCaught;

    public Block(
            Expression[] statements,
            @Nullable Expression exit,
            @Nullable Edge next,
            @Nullable Edge otherwise,
            @Nullable Edge handler,
            int errorSlot,
            BitSet liveSlots) {
        this.statements = statements;
        this.exit = exit;
        this.next = next;
        this.otherwise = otherwise;
        this.handler = handler;
        this.errorSlot = errorSlot;
        this.liveSlots = liveSlots;
    }

    @ExplodeLoop
    void runStatements(VirtualFrame frame) {
        for (Expression statement : statements) {
            statement.executeVoid(frame);
        }
    }

    Object result(VirtualFrame frame) {
        return requireNonNull(exit).execute(frame);
    }

    boolean test(VirtualFrame frame) {
        return profile.profile(((TruthNode) requireNonNull(exit)).executeBoolean(frame));
    }

    void receive(VirtualFrame frame, Thrown thrown) {
        if (!hasCaught) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasCaught = true;
        }
        frame.setObject(errorSlot, thrown.error());
    }
}
