package dev.concerto.connectors.mcp;

import static java.util.Objects.requireNonNull;

import dev.concerto.connectors.http.BodyReader;
import dev.concerto.connectors.http.HttpExchange;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.http.TextBody;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import tools.jackson.databind.JsonNode;

/** Streamable HTTP: each message is a POST, and its response comes back as JSON or in a stream of events. */
final class StreamableHttpChannel implements McpChannel {
    private static final String SESSION_HEADER = "Mcp-Session-Id";
    private static final long DEFAULT_RETRY_MILLIS = 1000;
    private static final long FAREWELL_MILLIS = 2000;

    private final McpHttpEndpoint endpoint;
    private volatile Consumer<JsonNode> requests = _ -> {};
    private volatile String sessionId = "";
    private volatile Map<String, String> lastHeaders = Map.of();
    private volatile boolean open = true;

    StreamableHttpChannel(McpHttpEndpoint endpoint) {
        this.endpoint = endpoint;
    }

    @Override
    public Mono<JsonNode> exchange(JsonNode request, Map<String, String> headers) {
        return Mono.defer(() -> new PendingResponse(request, headers).post());
    }

    /**
     * Reads the response to one request, resuming its stream as needed. A stream that ends early gives an empty Mono.
     */
    private final class PendingResponse implements McpHttpEndpoint.ResponseReader<JsonNode> {
        private final JsonNode request;
        private final Map<String, String> headers;
        private final boolean inSession = !sessionId.isEmpty();
        private @Nullable ServerEvents events;
        private String lastId = "";
        private long retryMillis = DEFAULT_RETRY_MILLIS;
        private boolean resuming;

        PendingResponse(JsonNode request, Map<String, String> headers) {
            this.request = request;
            this.headers = headers;
        }

        Mono<JsonNode> post() {
            return endpoint.post(request, withSession(headers), this)
                    .switchIfEmpty(Mono.defer(this::resume).repeatWhenEmpty(attempts -> attempts));
        }

        /** A server that numbers its events may close the stream early, and expects to be asked for the rest. */
        private Mono<JsonNode> resume() {
            ServerEvents ended = requireNonNull(events);
            events = null;
            lastId = ended.lastId().isEmpty() ? lastId : ended.lastId();
            retryMillis = ended.retryMillis(retryMillis);
            if (lastId.isEmpty()) {
                return Mono.error(endedEarly());
            }
            resuming = true;
            Map<String, String> sent = withSession(headers);
            sent.put("Last-Event-ID", lastId);
            return McpSdkBridge.timer(endpoint.transport().loop(), retryMillis).then(endpoint.listen(sent, this));
        }

        @Override
        public BodyReader read(HttpExchange exchange, ResponseHead head, MonoSink<JsonNode> result) {
            if (!resuming && Json.text(request, "method", "").equals("initialize")) {
                sessionId = head.header("mcp-session-id");
            }
            if (McpHttpEndpoint.isEventStream(head)) {
                ServerEvents stream =
                        new ServerEvents(arrived -> takeEvents(arrived, exchange, result), result::success);
                events = stream;
                return stream;
            }
            if (resuming) {
                throw endedEarly();
            }
            if (inSession && head.status() == 404) {
                open = false;
                throw new McpFault(McpFault.Kind.SESSION_EXPIRED, "has ended the session");
            }
            return new TextBody(head, body -> takeBody(head.status(), body, result));
        }

        private void takeBody(int status, String body, MonoSink<JsonNode> result) {
            for (JsonNode message : JsonRpcMessages.in(body)) {
                if (JsonRpcMessages.answers(message, request)) {
                    result.success(message);
                    return;
                }
            }
            if (inSession && status == 400) {
                // Some servers answer 400 for an unknown session, so the next request starts a new one.
                var _ = close();
            }
            result.error(endpoint.refusal(status, body));
        }

        private void takeEvents(List<ServerEvents.Event> arrived, HttpExchange exchange, MonoSink<JsonNode> result) {
            for (ServerEvents.Event event : arrived) {
                for (JsonNode message : JsonRpcMessages.in(event.data())) {
                    if (JsonRpcMessages.answers(message, request)) {
                        exchange.drain();
                        result.success(message);
                        return;
                    }
                    if (JsonRpcMessages.isRequest(message)) {
                        requests.accept(message);
                    }
                }
            }
        }

        /** A stream whose connection breaks is resumed like one that ends. */
        @Override
        public boolean recovers(HttpFault fault, MonoSink<JsonNode> result) {
            boolean broke = events != null && fault.kind() == HttpFault.Kind.NETWORK;
            if (broke) {
                result.success();
            }
            return broke;
        }
    }

    private static McpFault endedEarly() {
        return McpFault.broken("ended its stream before the response");
    }

    @Override
    public Mono<Void> send(JsonNode message, Map<String, String> headers) {
        lastHeaders = withSession(headers);
        return endpoint.deliver(message, lastHeaders);
    }

    private Map<String, String> withSession(Map<String, String> headers) {
        Map<String, String> all = new HashMap<>(headers);
        if (!sessionId.isEmpty()) {
            all.put(SESSION_HEADER, sessionId);
        }
        return all;
    }

    @Override
    public void onRequest(Consumer<JsonNode> handler) {
        requests = handler;
    }

    @Override
    public boolean hasStreamPerRequest() {
        return true;
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    /** Ends the session with a DELETE. If that fails, the server lets the session expire. */
    @Override
    public CompletableFuture<?> close() {
        boolean inSession = open && !sessionId.isEmpty();
        open = false;
        Mono<Void> farewell = inSession ? endpoint.delete(withSession(lastHeaders), FAREWELL_MILLIS) : Mono.empty();
        return farewell.onErrorComplete().toFuture();
    }
}
