package dev.concerto.nodes.debug;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.ProgramCodeRoot;
import dev.concerto.values.Nil;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a statement that lies in one basic block. It is created only when an instrument asks for statements. */
public final class StatementNode extends InspectableNode {
    private final FunctionLayout layout;
    private final int start;

    /** False for the rest of a statement that began in another block. */
    private final boolean begins;

    private final boolean catchesThrown;

    @Children
    private final ExpressionNode[] trees;

    @Child
    private @Nullable ExpressionNode failure;

    public StatementNode(
            FunctionLayout layout, int start, boolean begins, boolean catchesThrown, ExpressionNode... trees) {
        this.layout = layout;
        this.start = start;
        this.begins = begins;
        this.catchesThrown = catchesThrown;
        this.trees = trees;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object last = Nil.VALUE;
        try {
            for (ExpressionNode tree : trees) {
                last = tree.execute(frame);
            }
        } catch (AbstractTruffleException error) {
            if (!begins && isDebugged()) {
                CompilerDirectives.transferToInterpreter();
                showToDebugger(frame, error);
            }
            throw error;
        }
        return last;
    }

    @TruffleBoundary
    private boolean isDebugged() {
        return ((ProgramCodeRoot) getRootNode()).program().context(this).isDebugged();
    }

    /**
     * Rethrows the error from a temporary statement. A debugger sees only errors that leave a tagged node, and tagging
     * this one would add a stop to each step.
     */
    private void showToDebugger(VirtualFrame frame, AbstractTruffleException error) {
        failure = insert(new StatementNode(layout, start, true, catchesThrown, new ExpressionNode() {
            @Override
            public Object execute(VirtualFrame ignored) {
                throw error;
            }
        }));
        notifyInserted(failure);
        try {
            requireNonNull(failure).execute(frame);
        } finally {
            failure = null;
        }
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return (begins && tag == StandardTags.StatementTag.class)
                || (catchesThrown && tag == StandardTags.TryBlockTag.class);
    }

    @Override
    public Object getNodeObject() {
        return new CatchesThrown();
    }

    @Override
    public SourceSection getSourceSection() {
        return layout.sectionAt(start);
    }

    @Override
    public List<ScopeVariables> scopes() {
        return layout.scopesAt(start);
    }
}
