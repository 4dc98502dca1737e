package dev.concerto.connectors.models;

import dev.concerto.catalog.Quirk;
import dev.concerto.connectors.http.OutgoingRequest;
import dev.concerto.connectors.models.wire.WireFormat;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Where a connection's requests go, and with which key. */
record ProviderEndpoint(ModelCall.Connection connection, URI base, ApiKey key) {
    OutgoingRequest request(WireFormat format, boolean streaming) {
        WireFormat.Post post = format.request(key.secret(), streaming);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.put("Content-Type", "application/json");
        headers.put("Accept", streaming ? "text/event-stream" : "application/json");
        headers.putAll(post.headers());
        for (var header : connection.config().path("headers").properties()) {
            JsonNode value = header.getValue();
            headers.put(header.getKey(), value.isString() ? value.stringValue() : Json.write(value));
        }
        return new OutgoingRequest("POST", resolve(post.path()), headers, Json.write(post.body()));
    }

    private URI resolve(String path) {
        String root = base.getRawPath();
        while (root.endsWith("/")) {
            root = root.substring(0, root.length() - 1);
        }
        String whole = root.endsWith(path) ? root : root + (lacksVersion(root) ? "/v1" : "") + path;
        String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
        return URI.create(base.getScheme() + "://" + base.getRawAuthority() + whole + query);
    }

    private boolean lacksVersion(String root) {
        Set<Quirk> quirks = connection.catalogEntry().quirks();
        return quirks.contains(Quirk.URL_MAY_OMIT_VERSION)
                ? !root.endsWith("/v1")
                : quirks.contains(Quirk.BARE_HOST_NEEDS_VERSION) && root.isEmpty();
    }
}
