package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.RootNode;
import dev.concerto.ir.IrFunction;
import dev.concerto.runtime.RuntimeProgram;
import dev.concerto.runtime.io.EmbedderFunction;
import dev.concerto.runtime.tools.ToolOverrides;
import java.util.Arrays;

/**
 * Calls the embedder's override of a tool's method, or else its own body. It checks at each call, because contexts
 * share this code.
 */
public final class ToolMethodRoot extends RootNode {
    private final RuntimeProgram program;
    private final IrFunction method;

    @Child
    private DirectCallNode ownBody;

    public ToolMethodRoot(TruffleLanguage<?> language, RuntimeProgram program, IrFunction method, CallTarget ownBody) {
        super(language);
        this.program = program;
        this.method = method;
        this.ownBody = DirectCallNode.create(ownBody);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        EmbedderFunction replacement = program.context(this).tools().overrides().find(method.owner(), method.name());
        return replacement == null ? ownBody.call(frame.getArguments()) : run(replacement, frame.getArguments());
    }

    @TruffleBoundary
    private Object run(EmbedderFunction replacement, Object[] withSelf) {
        Object[] arguments = Arrays.copyOfRange(withSelf, 1, withSelf.length);
        return ToolOverrides.runTool(
                replacement, method.owner() + "." + method.name(), method.returnType(), program, arguments);
    }

    @Override
    public String getName() {
        return method.name();
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
