package dev.concerto.connectors.mcp;

import dev.concerto.connectors.http.BodyReader;
import dev.concerto.connectors.http.HttpExchange;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.ResponseHead;
import dev.concerto.connectors.http.ServerEvents;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import tools.jackson.databind.JsonNode;

/** The transport of 2024-11-05: one stream of events, whose first names the URL to which messages are posted. */
final class OldSseChannel extends SharedStreamChannel {
    private final McpHttpEndpoint inbox;
    private final HttpExchange stream;

    private OldSseChannel(McpHttpEndpoint inbox, HttpExchange stream) {
        this.inbox = inbox;
        this.stream = stream;
    }

    /** Fails with {@code otherwise} if the URL has no such stream. */
    static Mono<McpChannel> open(McpHttpEndpoint endpoint, McpFault otherwise) {
        return endpoint.listen(Map.of(), new EventReader(endpoint, otherwise));
    }

    /** Gives the channel at the first {@code endpoint} event, and then feeds it the stream's messages. */
    private static final class EventReader implements McpHttpEndpoint.ResponseReader<McpChannel> {
        private final McpHttpEndpoint endpoint;
        private final McpFault otherwise;
        private @Nullable OldSseChannel channel;

        EventReader(McpHttpEndpoint endpoint, McpFault otherwise) {
            this.endpoint = endpoint;
            this.otherwise = otherwise;
        }

        @Override
        public BodyReader read(HttpExchange exchange, ResponseHead head, MonoSink<McpChannel> result) {
            if (!McpHttpEndpoint.isEventStream(head)) {
                throw otherwise;
            }
            return new ServerEvents(events -> take(events, exchange, result), () -> {
                if (channel == null) {
                    result.error(otherwise);
                } else {
                    channel.end(McpFault.broken("ended its stream before the response"));
                }
            });
        }

        private void take(List<ServerEvents.Event> events, HttpExchange exchange, MonoSink<McpChannel> result) {
            try {
                for (ServerEvents.Event event : events) {
                    if (channel != null) {
                        channel.receive(event.data());
                    } else if (event.name().equals("endpoint")) {
                        channel = new OldSseChannel(endpoint.at(event.data()), exchange);
                        result.success(channel);
                    }
                }
            } catch (McpFault fault) {
                exchange.cancel();
                result.error(fault);
            }
        }

        @Override
        public boolean recovers(HttpFault fault, MonoSink<McpChannel> result) {
            if (channel != null) {
                channel.end(channel.inbox.failure(fault));
            }
            return channel != null;
        }
    }

    @Override
    public Mono<Void> send(JsonNode message, Map<String, String> headers) {
        return inbox.deliver(message, headers);
    }

    @Override
    void release() {
        inbox.transport().loop().execute(stream::cancel);
    }
}
