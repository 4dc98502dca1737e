package dev.concerto.nodes.control;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import dev.concerto.nodes.Expression;
import dev.concerto.nodes.debug.FunctionLayout;
import dev.concerto.nodes.debug.StatementNode;
import dev.concerto.values.Thrown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A basic block: statements, then a return, a jump or a branch. */
public final class Block extends Node {
    @Children
    private final Expression[] statements;

    /** What it returns if it has no {@link #next}, or what it tests if it has an {@link #otherwise}. */
    @Child
    private @Nullable Expression exit;

    private final List<Stop> stops;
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
            List<Stop> stops,
            @Nullable Edge next,
            @Nullable Edge otherwise,
            @Nullable Edge handler,
            int errorSlot,
            BitSet liveSlots) {
        this.statements = statements;
        this.exit = exit;
        this.stops = stops;
        this.next = next;
        this.otherwise = otherwise;
        this.handler = handler;
        this.errorSlot = errorSlot;
        this.liveSlots = liveSlots;
    }

    /** The same block with its trees gathered into statements. It clears no slot, since a debugger shows dead variables too. */
    Block withStatements(FunctionLayout layout, boolean functionCatches, int slotCount) {
        List<Expression> trees = Stream.concat(Arrays.stream(statements), Stream.ofNullable(exit))
                .toList();
        List<Expression> gathered = new ArrayList<>(stops.isEmpty() ? trees : List.of());
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            int end = i + 1 < stops.size() ? stops.get(i + 1).tree() : trees.size();
            gathered.add(new StatementNode(
                    layout,
                    stop.pc(),
                    stop.begins(),
                    functionCatches || handler != null,
                    trees.subList(stop.tree(), end).toArray(Expression[]::new)));
        }
        Expression last = exit == null ? null : gathered.removeLast();
        BitSet all = new BitSet();
        all.set(0, slotCount);
        return new Block(
                gathered.toArray(Expression[]::new),
                last != null && otherwise != null ? TruthNode.of(last) : last,
                List.of(),
                Edge.clearingNothing(next),
                Edge.clearingNothing(otherwise),
                Edge.clearingNothing(handler),
                errorSlot,
                all);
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
        try {
            return profile.profile(requireNonNull(exit).executeBoolean(frame));
        } catch (UnexpectedResultException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    void receive(VirtualFrame frame, Thrown thrown) {
        if (!hasCaught) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasCaught = true;
        }
        frame.setObject(errorSlot, thrown.error());
    }
}
