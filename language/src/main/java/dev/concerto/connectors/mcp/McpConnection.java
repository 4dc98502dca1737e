package dev.concerto.connectors.mcp;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.McpRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** One server through a whole run. It is reached at the first request, and again after it has gone. */
final class McpConnection {
    private static final int MAX_PAGES = 100;
    private static final int MAX_MESSAGE = 3000;

    private final McpRequest.McpEndpoint server;
    private final McpServerSettings settings;
    private final McpHandshake handshake;
    private final ReentrantLock connecting = new ReentrantLock();
    private volatile @Nullable McpSession session;

    McpConnection(McpRequest.McpEndpoint server, McpServerSettings settings, McpHandshake handshake) {
        this.server = server;
        this.settings = settings;
        this.handshake = handshake;
    }

    Reply listTools() {
        return request("the request for its tools", McpConnection::allPages);
    }

    Reply callTool(String tool, JsonNode arguments) {
        return request("the call of `" + tool + "`", (open, limit) -> open.call(tool, arguments, limit));
    }

    private static JsonNode allPages(McpSession session, RequestTimeLimit limit) {
        ArrayNode tools = Json.array();
        String cursor = null;
        for (int pages = 0; pages < MAX_PAGES; pages++) {
            JsonNode page = session.toolPage(cursor, limit);
            page.path("tools").forEach(tools::add);
            cursor = Json.text(page, "nextCursor");
            if (cursor == null) {
                return tools;
            }
        }
        throw McpFault.broken("lists its tools on more than " + MAX_PAGES + " pages");
    }

    private Reply request(String what, BiFunction<McpSession, RequestTimeLimit, JsonNode> work) {
        RequestTimeLimit limit = RequestTimeLimit.of(server.timeoutMillis());
        try {
            try {
                return new Reply.Data(work.apply(session(limit), limit));
            } catch (McpFault fault) {
                // Any other failure may have come after the tool acted, so the request is not repeated.
                if (!fault.is(McpFault.Kind.SESSION_EXPIRED)) {
                    throw fault;
                }
                return new Reply.Data(work.apply(session(limit), limit));
            }
        } catch (McpFault fault) {
            return failure(what, fault);
        }
    }

    private Reply failure(String what, McpFault fault) {
        String message = "MCP server `" + server.name() + "` "
                + Excerpts.shorten(settings.withoutSecrets(fault.getMessage()), MAX_MESSAGE);
        return fault.is(McpFault.Kind.TIMEOUT)
                ? new Reply.Failed(
                        ErrorType.TIMEOUT,
                        message + " " + what + " within " + Numbers.display(server.timeoutMillis() / 1000.0)
                                + " s; raise `timeout` in [mcp." + server.name() + "] if it needs longer")
                : new Reply.Failed(ErrorType.EXECUTION_FAILED, message);
    }

    private McpSession session(RequestTimeLimit limit) {
        try {
            if (!connecting.tryLock(limit.remainingMillis(), MILLISECONDS)) {
                throw McpFault.timeout();
            }
        } catch (InterruptedException e) {
            throw McpFault.cancelled();
        }
        try {
            McpSession current = session;
            if (current == null || !current.channel().isOpen()) {
                current = handshake.connect(limit);
                session = current;
            }
            return current;
        } finally {
            connecting.unlock();
        }
    }

    void close() {
        McpSession current = session;
        if (current != null) {
            current.channel().close();
        }
    }
}
