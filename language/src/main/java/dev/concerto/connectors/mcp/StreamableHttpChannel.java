package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.text.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
    public JsonNode exchange(JsonNode request, Map<String, String> headers) {
        Map<String, String> sent = withSession(headers);
        try (Incoming response = endpoint.post(request, sent)) {
            if (Json.text(request, "method", "").equals("initialize")) {
                sessionId = response.header(SESSION_HEADER);
            }
            return McpHttpEndpoint.isEventStream(response)
                    ? follow(response, request, withSession(headers))
                    : read(response, request, sent.containsKey(SESSION_HEADER));
        } catch (HttpFault e) {
            throw endpoint.failure(e);
        }
    }

    private JsonNode read(Incoming response, JsonNode request, boolean inSession) throws HttpFault {
        if (inSession && response.status() == 404) {
            open = false;
            throw new McpFault(McpFault.Kind.SESSION_EXPIRED, "has ended the session");
        }
        String body = response.text(new Deadline(McpHttpEndpoint.UNLIMITED));
        for (JsonNode message : JsonRpcMessages.in(body)) {
            if (JsonRpcMessages.answers(message, request)) {
                return message;
            }
        }
        if (inSession && response.status() == 400) {
            // Some servers say so for a session that they do not know, so the next request starts another.
            close();
        }
        throw endpoint.refusal(response.status(), body);
    }

    /** A server that numbers its events may close the stream early, and expects to be asked for the rest. */
    private JsonNode follow(Incoming first, JsonNode request, Map<String, String> headers) throws HttpFault {
        ServerEvents events = first.events(McpHttpEndpoint.UNLIMITED);
        JsonNode response = responseIn(events, request);
        String lastId = "";
        long retryMillis = DEFAULT_RETRY_MILLIS;
        while (response == null) {
            lastId = events.lastId().isEmpty() ? lastId : events.lastId();
            retryMillis = events.retryMillis(retryMillis);
            if (lastId.isEmpty()) {
                throw endedEarly();
            }
            pause(retryMillis);
            Map<String, String> resuming = new HashMap<>(headers);
            resuming.put("Last-Event-ID", lastId);
            try (Incoming resumed = endpoint.listen(resuming)) {
                if (!McpHttpEndpoint.isEventStream(resumed)) {
                    throw endedEarly();
                }
                events = resumed.events(McpHttpEndpoint.UNLIMITED);
                response = responseIn(events, request);
            }
        }
        return response;
    }

    private @Nullable JsonNode responseIn(ServerEvents events, JsonNode request) throws HttpFault {
        try {
            for (ServerEvents.Event event = events.next(); event != null; event = events.next()) {
                for (JsonNode message : JsonRpcMessages.in(event.data())) {
                    if (JsonRpcMessages.answers(message, request)) {
                        return message;
                    }
                    if (JsonRpcMessages.isRequest(message)) {
                        requests.accept(message);
                    }
                }
            }
        } catch (HttpFault e) {
            if (e.kind() != HttpFault.Kind.NETWORK) {
                throw e;
            }
        }
        return null;
    }

    private static McpFault endedEarly() {
        return McpFault.broken("ended its stream before the response");
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw McpFault.cancelled();
        }
    }

    @Override
    public void send(JsonNode message, Map<String, String> headers) {
        lastHeaders = withSession(headers);
        try (Incoming response = endpoint.post(message, lastHeaders)) {
            if (!McpHttpEndpoint.isAccepted(response)) {
                throw endpoint.refusal(response.status(), response.text(new Deadline(McpHttpEndpoint.UNLIMITED)));
            }
        } catch (HttpFault e) {
            throw endpoint.failure(e);
        }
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

    @Override
    public void close() {
        boolean inSession = open && !sessionId.isEmpty();
        open = false;
        try {
            if (inSession) {
                endpoint.delete(withSession(lastHeaders), new Deadline(FAREWELL_MILLIS))
                        .close();
            }
        } catch (HttpFault | McpFault _) {
            // The server will let the session expire.
        }
    }
}
