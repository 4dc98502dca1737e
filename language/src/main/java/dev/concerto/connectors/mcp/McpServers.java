package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.Transport;
import dev.concerto.connectors.process.Children;
import dev.concerto.host.Machine;
import dev.concerto.host.Reply;
import dev.concerto.host.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The MCP servers of one host. No class of the SDK is loaded before the first request. */
public final class McpServers implements AutoCloseable {
    private final Machine machine;
    private final Transport transport;
    private final Children children;
    private final Map<Request.McpEndpoint, Connection> connections = new HashMap<>();

    public McpServers(Machine machine, Transport transport, Children children) {
        this.machine = machine;
        this.transport = transport;
        this.children = children;
    }

    /** Blocks, and stops when interrupted. */
    public Reply list(Request.ListMcpTools request) {
        return connection(request.server()).listTools();
    }

    /** Blocks, and stops when interrupted. */
    public Reply call(Request.CallMcpTool request) {
        return connection(request.server()).callTool(request.tool(), request.arguments());
    }

    private synchronized Connection connection(Request.McpEndpoint server) {
        return connections.computeIfAbsent(server, _ -> {
            var settings = new ServerSettings(server.config(), machine.environment());
            return new Connection(server, settings, new Handshake(settings, transport, children));
        });
    }

    @Override
    public void close() {
        List<Connection> open;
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
