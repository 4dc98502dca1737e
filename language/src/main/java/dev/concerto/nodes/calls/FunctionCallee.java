package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.values.CallableCode;
import org.jspecify.annotations.Nullable;

/** Calls a function of the program, which is loaded when the call is first made. */
public final class FunctionCallee extends Node implements Callee {
    private final CallableCode code;

    @Child
    private @Nullable DirectCallNode call;

    public FunctionCallee(CallableCode code) {
        this.code = code;
    }

    @Override
    public Object call(Object[] arguments) {
        if (call == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            call = insert(DirectCallNode.create(code.target()));
        }
        return call.call(code.arrange(arguments, null, this));
    }
}
