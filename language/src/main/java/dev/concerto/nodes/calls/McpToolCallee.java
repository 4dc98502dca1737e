package dev.concerto.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import dev.concerto.runtime.mcp.McpServer;
import java.util.Arrays;

/** Calls a declared tool of the MCP server that is the first argument. */
public final class McpToolCallee extends Node implements Callee {
    private final String tool;

    public McpToolCallee(String tool) {
        this.tool = tool;
    }

    @Override
    @TruffleBoundary(transferToInterpreterOnException = false)
    public Object call(Object[] arguments) {
        EncapsulatingNodeReference place = EncapsulatingNodeReference.getCurrent();
        Node outer = place.set(this);
        try {
            return ((McpServer) arguments[0])
                    .call(tool, Arrays.asList(arguments).subList(1, arguments.length), this);
        } finally {
            place.set(outer);
        }
    }
}
