package dev.concerto.connectors.mcp;

import dev.concerto.connectors.async.PendingReply;
import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.McpRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Excerpts;
import dev.concerto.text.Json;
import dev.concerto.text.Numbers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** The connection to one MCP server. It is opened at the first request, and reopened if the server has gone. */
final class McpConnection {
    private static final int MAX_PAGES = 100;
    private static final int MAX_MESSAGE = 3000;

    private final McpRequest.McpEndpoint server;
    private final McpHandshake handshake;
    private final WorkerThreads workers;

    /** The handshake blocks a worker, and all requests that come meanwhile share it. */
    private @Nullable CompletableFuture<McpSession> session;

    McpConnection(McpRequest.McpEndpoint server, McpHandshake handshake, WorkerThreads workers) {
        this.server = server;
        this.handshake = handshake;
        this.workers = workers;
    }

    void start(McpRequest request, PendingReply reply) {
        switch (request) {
            case McpRequest.ListMcpTools _ ->
                start("the request for its tools", open -> pagesFrom(open, null, 0, Json.array()), reply);
            case McpRequest.CallMcpTool call ->
                start("the call of `" + call.tool() + "`", open -> open.call(call.tool(), call.arguments()), reply);
        }
    }

    private static Mono<JsonNode> pagesFrom(McpSession session, @Nullable String cursor, int read, ArrayNode tools) {
        if (read == MAX_PAGES) {
            return Mono.error(McpFault.broken("lists its tools on more than " + MAX_PAGES + " pages"));
        }
        return session.toolPage(cursor).flatMap(page -> {
            page.path("tools").forEach(tools::add);
            String next = Json.text(page, "nextCursor");
            return next == null ? Mono.just(tools) : pagesFrom(session, next, read + 1, tools);
        });
    }

    private void start(String what, Function<McpSession, Mono<JsonNode>> work, PendingReply reply) {
        RequestTimeLimit limit = RequestTimeLimit.of(server.timeoutMillis());
        Mono<JsonNode> attempt = Mono.fromFuture(() -> session(limit), true).flatMap(work);
        Disposable running = attempt
                // Only an expired session is retried: after any other failure, the tool may already have acted.
                .onErrorResume(failure -> McpSdkBridge.faultOf(failure).is(McpFault.Kind.SESSION_EXPIRED), _ -> attempt)
                .single()
                .timeout(
                        McpSdkBridge.timer(handshake.transport().loop(), limit.millis()), Mono.error(McpFault::timeout))
                .subscribe(
                        result -> reply.complete(new Reply.Data(result)),
                        failure -> reply.complete(failure(what, McpSdkBridge.faultOf(failure))));
        reply.onCancel(running::dispose);
    }

    private Reply failure(String what, McpFault fault) {
        String message = "MCP server `" + server.name() + "` "
                + Excerpts.shorten(handshake.settings().withoutSecrets(fault.getMessage()), MAX_MESSAGE);
        return fault.is(McpFault.Kind.TIMEOUT)
                ? new Reply.Failed(
                        ErrorType.TIMEOUT,
                        message + " " + what + " within " + Numbers.display(server.timeoutMillis() / 1000.0)
                                + " s; raise `timeout` in [mcp." + server.name() + "] if it needs longer")
                : new Reply.Failed(ErrorType.EXECUTION_FAILED, message);
    }

    private synchronized CompletableFuture<McpSession> session(RequestTimeLimit limit) {
        if (session == null || (session.isDone() && !isOpen(session))) {
            session = workers.supply(() -> handshake.connect(limit));
        }
        return session;
    }

    private static boolean isOpen(CompletableFuture<McpSession> session) {
        return session.state() == Future.State.SUCCESS
                && session.resultNow().channel().isOpen();
    }

    CompletableFuture<?> close() {
        CompletableFuture<McpSession> last;
        synchronized (this) {
            last = session;
        }
        return last != null && isOpen(last)
                ? last.resultNow().channel().close()
                : CompletableFuture.completedFuture(true);
    }
}
