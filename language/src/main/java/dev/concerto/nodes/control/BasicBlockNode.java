package dev.concerto.nodes.control;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import dev.concerto.nodes.ExpressionNode;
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
public final class BasicBlockNode extends Node {
    @Children
    private final ExpressionNode[] statements;

    /** The return value if there is no {@link #next}, or the branch condition if there is an {@link #otherwise}. */
    @Child
    private @Nullable ExpressionNode exit;

    private final List<StatementStart> stops;
    final @Nullable BlockEdge next;
    final @Nullable BlockEdge otherwise;
    final @Nullable BlockEdge handler;
    final int errorSlot;

    /** The slots that are live on entry. */
    final BitSet liveSlots;

    private final CountingConditionProfile profile = CountingConditionProfile.create();

    @CompilationFinal
    private boolean hasCaught;

    public BasicBlockNode(
            ExpressionNode[] statements,
            @Nullable ExpressionNode exit,
            List<StatementStart> stops,
            @Nullable BlockEdge next,
            @Nullable BlockEdge otherwise,
            @Nullable BlockEdge handler,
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
    BasicBlockNode withStatements(FunctionLayout layout, boolean functionCatches, int slotCount) {
        List<ExpressionNode> trees = Stream.concat(Arrays.stream(statements), Stream.ofNullable(exit))
                .toList();
        List<ExpressionNode> gathered = new ArrayList<>(stops.isEmpty() ? trees : List.of());
        for (int i = 0; i < stops.size(); i++) {
            StatementStart stop = stops.get(i);
            int end = i + 1 < stops.size() ? stops.get(i + 1).tree() : trees.size();
            gathered.add(new StatementNode(
                    layout,
                    stop.pc(),
                    stop.begins(),
                    functionCatches || handler != null,
                    trees.subList(stop.tree(), end).toArray(ExpressionNode[]::new)));
        }
        ExpressionNode last = exit == null ? null : gathered.removeLast();
        BitSet all = new BitSet();
        all.set(0, slotCount);
        return new BasicBlockNode(
                gathered.toArray(ExpressionNode[]::new),
                last != null && otherwise != null ? TruthNode.of(last) : last,
                List.of(),
                BlockEdge.clearingNothing(next),
                BlockEdge.clearingNothing(otherwise),
                BlockEdge.clearingNothing(handler),
                errorSlot,
                all);
    }

    @ExplodeLoop
    void runStatements(VirtualFrame frame) {
        for (ExpressionNode statement : statements) {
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
