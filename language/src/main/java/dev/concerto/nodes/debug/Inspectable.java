package dev.concerto.nodes.debug;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.nodes.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place at which a tool can stop and look at the variables. */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
public abstract class Inspectable extends Expression implements InstrumentableNode {

    /** The scopes around it, innermost first. */
    public abstract List<Variables> scopes();

    /** The nearest one around a node. */
    public static @Nullable Inspectable around(Node node) {
        return InstrumentableNode.findInstrumentableParent(node) instanceof Inspectable place ? place : null;
    }

    @Override
    public boolean isInstrumentable() {
        return true;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        return new InspectableWrapper(this, probe);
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
