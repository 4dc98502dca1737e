package dev.concerto.connectors.mcp;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.http.BodyReader;
import dev.concerto.connectors.http.HttpExchange;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.OutgoingRequest;
import dev.concerto.connectors.http.ResponseHandler;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.TextBody;
import dev.concerto.connectors.http.Urls;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import tools.jackson.databind.JsonNode;

/** A server's URL, with the headers that the manifest adds to every request. These never leave its origin. */
record McpHttpEndpoint(HttpTransport transport, URI url, Map<String, String> fixedHeaders) {
    private static final int MAX_REDIRECTS = 5;

    /** Reads a response, and ends the sink with what it finds. It may also throw {@link McpFault}. */
    interface ResponseReader<T> {
        BodyReader read(HttpExchange exchange, ResponseHead head, MonoSink<T> result);

        /** Whether it has dealt with the fault, which otherwise fails the request. */
        default boolean recovers(HttpFault fault, MonoSink<T> result) {
            return false;
        }
    }

    static McpHttpEndpoint of(HttpTransport transport, McpServerSettings settings) {
        try {
            return new McpHttpEndpoint(transport, Urls.parse(settings.url()), settings.headers());
        } catch (HttpFault e) {
            throw McpFault.broken("cannot be reached: " + e.getMessage());
        }
    }

    <T> Mono<T> post(JsonNode message, Map<String, String> headers, ResponseReader<T> reader) {
        Map<String, String> all = withFixed(headers);
        all.put("Content-Type", "application/json");
        all.put("Accept", "application/json, text/event-stream");
        return send("POST", all, Json.write(message), reader);
    }

    /** Posts a message to which the response itself holds no answer. */
    Mono<Void> deliver(JsonNode message, Map<String, String> headers) {
        return post(message, headers, (exchange, head, result) -> {
            if (!head.isSuccess()) {
                return new TextBody(head, body -> result.error(refusal(head.status(), body)));
            }
            return ignoreBody(exchange, result);
        });
    }

    <T> Mono<T> listen(Map<String, String> headers, ResponseReader<T> reader) {
        Map<String, String> all = withFixed(headers);
        all.put("Accept", "text/event-stream");
        return send("GET", all, null, reader);
    }

    Mono<Void> delete(Map<String, String> headers, long timeoutMillis) {
        Mono<Void> request =
                send("DELETE", withFixed(headers), null, (exchange, _, result) -> ignoreBody(exchange, result));
        return request.timeout(McpSdkBridge.timer(transport.loop(), timeoutMillis));
    }

    private static BodyReader ignoreBody(HttpExchange exchange, MonoSink<Void> result) {
        exchange.drain();
        result.success();
        return BodyReader.DISCARD;
    }

    private Map<String, String> withFixed(Map<String, String> protocolHeaders) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(fixedHeaders);
        headers.putAll(protocolHeaders);
        return headers;
    }

    private <T> Mono<T> send(
            String method, Map<String, String> headers, @Nullable String body, ResponseReader<T> reader) {
        return Mono.create(result -> {
            var request = new RedirectedRequest<>(new OutgoingRequest(method, url, headers, body), reader, result);
            transport.loop().execute(() -> request.sendTo(url));
            result.onCancel(() -> transport.loop().execute(request::cancel));
        });
    }

    /** Follows the redirects that keep a request's method and body. */
    private final class RedirectedRequest<T> implements ResponseHandler {
        private final OutgoingRequest request;
        private final ResponseReader<T> reader;
        private final MonoSink<T> result;
        private Cancellable current = Cancellable.NOTHING;
        private URI target = url;
        private int redirects;

        RedirectedRequest(OutgoingRequest request, ResponseReader<T> reader, MonoSink<T> result) {
            this.request = request;
            this.reader = reader;
            this.result = result;
        }

        void sendTo(URI next) {
            target = next;
            current = transport.send(
                    new OutgoingRequest(request.method(), next, request.headers(), request.body()), this);
        }

        void cancel() {
            current.cancel();
        }

        @Override
        public BodyReader onResponse(HttpExchange exchange, ResponseHead head) throws HttpFault {
            try {
                if ((head.status() != 307 && head.status() != 308) || redirects++ == MAX_REDIRECTS) {
                    return reader.read(exchange, head, result);
                }
                sendTo(sameOrigin(Urls.resolve(target, head.header("location"))));
            } catch (McpFault fault) {
                result.error(fault);
            }
            exchange.cancel();
            return BodyReader.DISCARD;
        }

        @Override
        public void onFault(HttpFault fault) {
            if (!reader.recovers(fault, result)) {
                result.error(failure(fault));
            }
        }
    }

    McpHttpEndpoint at(String location) {
        try {
            return new McpHttpEndpoint(transport, sameOrigin(Urls.resolve(url, location)), fixedHeaders);
        } catch (HttpFault fault) {
            throw failure(fault);
        }
    }

    private URI sameOrigin(URI other) {
        if (!Urls.sameOrigin(url, other)) {
            throw McpFault.broken("points to " + Urls.show(other) + ", which is another origin than that of its `url`");
        }
        return other;
    }

    static boolean isEventStream(ResponseHead head) {
        return head.isSuccess()
                && head.header("content-type").toLowerCase(Locale.ROOT).startsWith("text/event-stream");
    }

    /** The fault for an HTTP response that holds no JSON-RPC response. */
    McpFault refusal(int status, String body) {
        String reason = JsonRpcMessages.in(body).stream()
                .map(message -> Json.text(message.path("error"), "message", body))
                .findFirst()
                .orElse(body)
                .strip();
        String message = "answered with HTTP " + status + " at " + Urls.show(url)
                + switch (status) {
                    case 200, 202 -> " and no JSON-RPC response";
                    case 401, 403 -> " (check its `headers`)";
                    default -> "";
                }
                + (reason.isEmpty() ? "" : ": " + reason);
        return status == 400 || status == 404 || status == 405
                ? new McpFault(McpFault.Kind.WRONG_TRANSPORT, message)
                : McpFault.broken(message);
    }

    McpFault failure(HttpFault fault) {
        return fault.kind() == HttpFault.Kind.CANCELLED
                ? McpFault.cancelled()
                : McpFault.broken("failed at " + Urls.show(url) + ": " + fault.getMessage());
    }
}
