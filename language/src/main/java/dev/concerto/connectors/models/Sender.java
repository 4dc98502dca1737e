package dev.concerto.connectors.models;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.http.Urls;
import dev.concerto.connectors.models.limits.RateLimitPermit;
import dev.concerto.connectors.models.limits.RateLimiter;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Sends the requests of one call, each when the connection's rate limit allows. */
final class Sender {
    private final ModelCall call;
    private final ApiKey key;
    private final ProviderEndpoint endpoint;
    private final HttpTransport transport;
    private final RateLimiter limiter;
    private final FailureClassifier failures;
    private @Nullable RateLimitPermit reserved;

    /** Joins the queue at once, since the threads that go on to send may start in any order. */
    Sender(ModelCall call, ApiKey key, ProviderEndpoint endpoint, HttpTransport transport, RateLimiter limiter) {
        this.call = call;
        this.key = key;
        this.endpoint = endpoint;
        this.transport = transport;
        this.limiter = limiter;
        this.failures = new FailureClassifier(call, key, Urls.show(endpoint.base()));
        this.reserved = limiter.join(call::estimatedTokens);
    }

    FailureClassifier failures() {
        return failures;
    }

    boolean limitsConcurrency() {
        return limiter.limits().limitsConcurrency();
    }

    /** The time in the queue does not count towards the call's timeout. */
    Exchange send(WireFormat format, boolean streaming) throws HttpFault, AttemptFailure {
        RateLimitPermit place = reserved != null ? reserved : limiter.join(call::estimatedTokens);
        reserved = null;
        Exchange exchange = null;
        try {
            place.awaitTurn();
            var deadline = new Deadline(call.timeoutMillis());
            exchange = new Exchange(
                    accepted(transport.send(outgoing(format, streaming), deadline), deadline), deadline, place);
            return exchange;
        } catch (InterruptedException e) {
            throw HttpFault.cancelled();
        } finally {
            if (exchange == null) {
                place.leave();
            }
        }
    }

    private HttpTransport.Outgoing outgoing(WireFormat format, boolean streaming) {
        WireFormat.Post post = format.request(key.secret(), streaming);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("Content-Type", "application/json");
        headers.put("Accept", streaming ? "text/event-stream" : "application/json");
        headers.putAll(post.headers());
        for (var header : call.connection().config().path("headers").properties()) {
            JsonNode value = header.getValue();
            headers.put(header.getKey(), value.isString() ? value.stringValue() : Json.write(value));
        }
        return new HttpTransport.Outgoing("POST", endpoint.resolve(post.path()), headers, Json.write(post.body()));
    }

    private Incoming accepted(Incoming response, Deadline deadline) throws HttpFault, AttemptFailure {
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
}
