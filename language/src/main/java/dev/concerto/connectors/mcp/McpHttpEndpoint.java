package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.http.Urls;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A server's URL, with the headers that the manifest adds to every request. These never leave its origin. */
record McpHttpEndpoint(HttpTransport transport, URI url, Map<String, String> fixedHeaders) {
    /** Requests end by an interrupt when their time is up. */
    static final long UNLIMITED = Long.MAX_VALUE;

    private static final int MAX_REDIRECTS = 5;

    static McpHttpEndpoint of(HttpTransport transport, McpServerSettings settings) {
        try {
            return new McpHttpEndpoint(transport, Urls.parse(settings.url()), settings.headers());
        } catch (HttpFault e) {
            throw McpFault.broken("cannot be reached: " + e.getMessage());
        }
    }

    Incoming post(JsonNode message, Map<String, String> headers) throws HttpFault {
        return send(
                "POST",
                headers,
                Map.of("Content-Type", "application/json", "Accept", "application/json, text/event-stream"),
                Json.write(message),
                new Deadline(UNLIMITED));
    }

    Incoming listen(Map<String, String> headers) throws HttpFault {
        return send("GET", headers, Map.of("Accept", "text/event-stream"), null, new Deadline(UNLIMITED));
    }

    Incoming delete(Map<String, String> headers, Deadline deadline) throws HttpFault {
        return send("DELETE", headers, Map.of(), null, deadline);
    }

    private Incoming send(
            String method,
            Map<String, String> protocolHeaders,
            Map<String, String> mediaHeaders,
            @Nullable String body,
            Deadline deadline)
            throws HttpFault {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.putAll(fixedHeaders);
        headers.putAll(protocolHeaders);
        headers.putAll(mediaHeaders);
        McpHttpEndpoint target = this;
        for (int redirects = 0; ; redirects++) {
            Incoming response = transport.send(new HttpTransport.Outgoing(method, target.url, headers, body), deadline);
            if ((response.status() != 307 && response.status() != 308) || redirects == MAX_REDIRECTS) {
                return response;
            }
            response.close();
            target = target.at(response.header("Location"));
        }
    }

    McpHttpEndpoint at(String location) throws HttpFault {
        URI other = Urls.resolve(url, location);
        if (!Urls.sameOrigin(url, other)) {
            throw McpFault.broken("points to " + Urls.show(other) + ", which is another origin than that of its `url`");
        }
        return new McpHttpEndpoint(transport, other, fixedHeaders);
    }

    static boolean isAccepted(Incoming response) {
        return response.status() / 100 == 2;
    }

    static boolean isEventStream(Incoming response) {
        return isAccepted(response)
                && response.header("Content-Type").toLowerCase(Locale.ROOT).startsWith("text/event-stream");
    }

    /** A response that holds no answer. */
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
