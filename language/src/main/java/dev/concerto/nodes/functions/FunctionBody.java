package dev.concerto.nodes.functions;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.source.SourceSection;
import dev.concerto.ir.IrFunction;
import dev.concerto.nodes.control.DispatchNode;
import dev.concerto.nodes.control.PropagateNode;
import dev.concerto.nodes.debug.FunctionLayout;
import dev.concerto.nodes.debug.InspectableNode;
import dev.concerto.nodes.debug.ScopeVariables;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.values.OptionValue;
import dev.concerto.values.ResultValue;
import dev.concerto.values.Thrown;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a function's blocks. If the function returns a Result, a thrown error becomes its Err. */
public final class FunctionBody extends InspectableNode {
    private final FunctionLayout layout;
    private final boolean returnsResult;
    private final boolean isEntryPoint;
    private final @Nullable ErrorConversion conversion;

    @Child
    private DispatchNode blocks;

    public FunctionBody(RuntimeProgram program, IrFunction function, FunctionLayout layout, DispatchNode blocks) {
        this.layout = layout;
        this.blocks = blocks;
        returnsResult = function.returnType().is("Result");
        isEntryPoint = function.qualifiedName().equals(program.module().header().entryPoint());
        conversion = returnsResult ? ErrorConversion.into(function.returnType().argument(1), program) : null;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            return blocks.run(frame, 0);
        } catch (Thrown thrown) {
            if (!returnsResult) {
                throw thrown;
            }
            return ResultValue.raised(
                    conversion == null ? thrown.error() : conversion.apply(thrown.error()), thrown.getLocation());
        } catch (PropagateNode.ReturnNone none) {
            return OptionValue.none();
        }
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.RootTag.class;
    }

    /** Updates the blocks in place, so that a call that is already running gets statement nodes too. */
    @Override
    public InstrumentableNode materializeInstrumentableNodes(Set<Class<? extends Tag>> tags) {
        if (tags.contains(StandardTags.StatementTag.class)) {
            // An Err from the entry point ends the run, so a debugger should treat its error as uncaught.
            blocks.showStatements(layout, returnsResult && !isEntryPoint);
        }
        return this;
    }

    @Override
    public SourceSection getSourceSection() {
        return getRootNode().getSourceSection();
    }

    @Override
    public List<ScopeVariables> scopes() {
        return layout.scopesAtEnd();
    }
}
