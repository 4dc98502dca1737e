package dev.concerto.connectors.http;

import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request that is yet to be checked and sent.
 *
 * @param pinnedTo the only addresses to connect to, and then without a proxy; empty to look the host up
 */
public record OutgoingRequest(
        String method,
        URI url,
        Map<String, String> headers,
        @Nullable String body,
        List<InetAddress> pinnedTo) {
    public OutgoingRequest(String method, URI url, Map<String, String> headers, @Nullable String body) {
        this(method, url, headers, body, List.of());
    }
}
