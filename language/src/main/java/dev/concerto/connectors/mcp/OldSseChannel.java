package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.http.ServerEvents;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The transport of 2024-11-05: one stream of events, whose first names the URL to which messages are posted. */
final class OldSseChannel extends SharedStreamChannel {
    private final McpHttpEndpoint inbox;
    private final Incoming stream;

    private OldSseChannel(McpHttpEndpoint inbox, Incoming stream) {
        this.inbox = inbox;
        this.stream = stream;
    }

    /** Throws {@code otherwise} if the URL has no such stream. */
    static OldSseChannel open(McpHttpEndpoint endpoint, McpFault otherwise) {
        try {
            Incoming stream = endpoint.listen(Map.of());
            try {
                ServerEvents events = stream.events(McpHttpEndpoint.UNLIMITED);
                ServerEvents.Event event = McpHttpEndpoint.isEventStream(stream) ? events.next() : null;
                while (event != null && !event.name().equals("endpoint")) {
                    event = events.next();
                }
                if (event == null) {
                    throw otherwise;
                }
                var channel = new OldSseChannel(endpoint.at(event.data()), stream);
                Thread.ofVirtual().name("concerto-mcp-events").start(() -> channel.read(events));
                return channel;
            } catch (HttpFault | McpFault e) {
                stream.close();
                throw e;
            }
        } catch (HttpFault e) {
            throw endpoint.failure(e);
        }
    }

    private void read(ServerEvents events) {
        try {
            for (ServerEvents.Event event = events.next(); event != null; event = events.next()) {
                receive(event.data());
            }
            end(McpFault.broken("ended its stream before the response"));
        } catch (HttpFault e) {
            end(inbox.failure(e));
        }
    }

    @Override
    public void send(JsonNode message, Map<String, String> headers) {
        try (Incoming response = inbox.post(message, headers)) {
            if (!McpHttpEndpoint.isAccepted(response)) {
                throw inbox.refusal(response.status(), response.text(new Deadline(McpHttpEndpoint.UNLIMITED)));
            }
        } catch (HttpFault e) {
            throw inbox.failure(e);
        }
    }

    @Override
    void release() {
        stream.close();
    }
}
