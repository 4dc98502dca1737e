package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.McpRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The MCP servers of one host. No class of the SDK is loaded before the first request. */
public final class McpServers implements AutoCloseable {
    private final SystemAccess system;
    private final HttpTransport transport;
    private final ChildProcesses children;
    private final Map<McpRequest.McpEndpoint, McpConnection> connections = new HashMap<>();

    public McpServers(SystemAccess system, HttpTransport transport, ChildProcesses children) {
        this.system = system;
        this.transport = transport;
        this.children = children;
    }

    /** Blocks, and stops when interrupted. */
    public Reply list(McpRequest.ListMcpTools request) {
        return connection(request.server()).listTools();
    }

    /** Blocks, and stops when interrupted. */
    public Reply call(McpRequest.CallMcpTool request) {
        return connection(request.server()).callTool(request.tool(), request.arguments());
    }

    private synchronized McpConnection connection(McpRequest.McpEndpoint server) {
        return connections.computeIfAbsent(server, _ -> {
            var settings = new McpServerSettings(server.config(), system.environment());
            return new McpConnection(server, settings, new McpHandshake(settings, transport, children));
        });
    }

    @Override
    public void close() {
        List<McpConnection> open;
        synchronized (this) {
            open = List.copyOf(connections.values());
        }
        if (!open.isEmpty()) {
            try (ExecutorService closers = Executors.newVirtualThreadPerTaskExecutor()) {
                open.forEach(connection -> closers.execute(connection::close));
            }
        }
    }
}
