package dev.concerto.connectors.mcp;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.McpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The MCP servers of one host. No class of the SDK is loaded before the first request. */
public final class McpServers implements AutoCloseable {
    private final SystemAccess system;
    private final HttpTransport transport;
    private final ChildProcesses children;
    private final WorkerThreads workers;
    private final Map<McpRequest.McpEndpoint, McpConnection> connections = new HashMap<>();

    public McpServers(SystemAccess system, HttpTransport transport, ChildProcesses children, WorkerThreads workers) {
        this.system = system;
        this.transport = transport;
        this.children = children;
        this.workers = workers;
    }

    public void start(McpRequest request, PendingReply reply) {
        connections.computeIfAbsent(request.server(), this::connect).start(request, reply);
    }

    private McpConnection connect(McpRequest.McpEndpoint server) {
        var settings = new McpServerSettings(server.config(), system.environment());
        return new McpConnection(server, new McpHandshake(settings, transport, children), workers);
    }

    @Override
    public void close() {
        if (!connections.isEmpty()) {
            CompletableFuture.allOf(connections.values().stream()
                            .map(McpConnection::close)
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        }
    }
}
