package dev.concerto.nodes.debug;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.nodes.ExpressionNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node at which a debugger can stop and inspect the variables. */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class InspectableNode extends ExpressionNode implements InstrumentableNode {

    /** The scopes around it, innermost first. */
    public abstract List<ScopeVariables> scopes();

    /** The nearest enclosing one. */
    public static @Nullable InspectableNode around(Node node) {
        return InstrumentableNode.findInstrumentableParent(node) instanceof InspectableNode place ? place : null;
    }

    @Override
    public boolean isInstrumentable() {
        return true;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new InspectableNodeWrapper(this, probe);
    }

    @ExportMessage
    final boolean hasScope(@SuppressWarnings("unused") @Nullable Frame frame) {
        return true;
    }

    @ExportMessage
    final Object getScope(@Nullable Frame frame, @SuppressWarnings("unused") boolean onEnter) {
        return FrameScope.of(this, frame == null ? null : frame.materialize());
    }
}
