package dev.concerto.connectors.models;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.http.ServerEvents;
import dev.concerto.connectors.http.Transport;
import dev.concerto.connectors.http.Urls;
import dev.concerto.connectors.wire.WireFault;
import dev.concerto.connectors.wire.WireFormat;
import dev.concerto.host.ModelCall;
import dev.concerto.host.Reply;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Sends one call to its provider, in any wire format, as often as the connection's retry policy allows. */
final class LiveModel implements Model {
    private interface Attempt {
        Reply make() throws CallFailure, HttpFault, WireFault;
    }

    private final ModelCall call;
    private final ApiKey key;
    private final URI base;
    private final WireFormat format;
    private final Transport transport;
    private final Failures failures;

    LiveModel(ModelCall call, ApiKey key, URI base, WireFormat format, Transport transport) {
        this.call = call;
        this.key = key;
        this.base = base;
        this.format = format;
        this.transport = transport;
        this.failures = new Failures(call, key, Urls.show(base));
    }

    @Override
    public boolean waits() {
        return true;
    }

    @Override
    public Reply answer() {
        long start = System.nanoTime();
        return withRetries(() -> {
            var deadline = new Deadline(call.timeoutMillis());
            try (Incoming response = send(false, deadline)) {
                return toAnswer(format.readReply(response.text(deadline)), start);
            }
        });
    }

    @Override
    public ModelStream stream() {
        return new LiveStream();
    }

    private Reply withRetries(Attempt attempt) {
        return RetryPolicy.of(call.connection().config()).run(() -> once(attempt));
    }

    private Reply once(Attempt attempt) throws CallFailure {
        try {
            return attempt.make();
        } catch (HttpFault fault) {
            throw failures.of(fault);
        } catch (WireFault fault) {
            throw failures.of(fault);
        }
    }

    /** Gives a response only when the provider accepted the call. */
    private Incoming send(boolean streaming, Deadline deadline) throws HttpFault, CallFailure {
        WireFormat.Post post = format.request(key.secret(), streaming);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("Content-Type", "application/json");
        headers.put("Accept", streaming ? "text/event-stream" : "application/json");
        headers.putAll(post.headers());
        for (var header : call.connection().config().path("headers").properties()) {
            JsonNode value = header.getValue();
            headers.put(header.getKey(), value.isString() ? value.stringValue() : Json.write(value));
        }
        Incoming response = transport.send(
                new Transport.Outgoing("POST", url(post.path()), headers, Json.write(post.body())), deadline);
        if (response.status() / 100 == 2) {
            return response;
        }
        try (response) {
            throw failures.ofStatus(response.status(), errorBody(response, deadline))
                    .advisedBy(response.headers());
        }
    }

    private static String errorBody(Incoming response, Deadline deadline) throws HttpFault {
        try {
            return response.text(deadline);
        } catch (HttpFault fault) {
            if (fault.kind() == HttpFault.Kind.CANCELLED) {
                throw fault;
            }
            // The status says more than the failure to read its explanation.
            return "";
        }
    }

    private URI url(String path) {
        String basePath = base.getRawPath().replaceFirst("/+$", "");
        String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
        return URI.create(base.getScheme() + "://" + base.getRawAuthority() + basePath
                + (basePath.endsWith(path) ? "" : path) + query);
    }

    private Reply.Answer toAnswer(WireFormat.Turn turn, long startNanos) {
        String model = turn.model().isEmpty() ? call.model() : turn.model();
        long latency = (System.nanoTime() - startNanos) / 1_000_000;
        return new Reply.Answer(turn.message(), turn.finish(), model, turn.tokensIn(), turn.tokensOut(), latency);
    }

    /** Only opening is retried, since the program may already have acted on a chunk. */
    private final class LiveStream implements ModelStream {
        private final long start = System.nanoTime();
        private volatile @Nullable Incoming response;
        private volatile boolean closed;
        private Attempt step = () -> {
            throw failures.endedEarly();
        };

        @Override
        public boolean waits() {
            return true;
        }

        @Override
        public synchronized Reply open() {
            return withRetries(() -> {
                var deadline = new Deadline(call.timeoutMillis());
                Incoming accepted = send(true, deadline);
                response = accepted;
                if (closed) {
                    accepted.close();
                }
                if (accepted.header("Content-Type").startsWith("application/json")) {
                    // Some servers ignore the request to stream, and some report an error this way.
                    try (accepted) {
                        step = new KnownReply(toAnswer(format.readReply(accepted.text(deadline)), start)).stream()
                                ::next;
                    }
                } else {
                    ServerEvents events = accepted.events(call.timeoutMillis());
                    WireFormat.StreamReader reader = format.streamReader();
                    step = () -> readChunk(events, reader);
                }
                return Reply.NOTHING;
            });
        }

        @Override
        public synchronized Reply next() {
            try {
                return once(step);
            } catch (CallFailure failure) {
                return failure.reply(1);
            }
        }

        private Reply readChunk(ServerEvents events, WireFormat.StreamReader reader)
                throws HttpFault, WireFault, CallFailure {
            while (!reader.isOver()) {
                ServerEvents.Event event = events.next();
                if (event == null) {
                    break;
                }
                String text = reader.read(event);
                if (!text.isEmpty()) {
                    return Reply.text(text);
                }
            }
            if (!reader.isWhole()) {
                throw failures.endedEarly();
            }
            return toAnswer(reader.turn(), start);
        }

        @Override
        public void close() {
            closed = true;
            Incoming current = response;
            if (current != null) {
                current.close();
            }
        }
    }
}
