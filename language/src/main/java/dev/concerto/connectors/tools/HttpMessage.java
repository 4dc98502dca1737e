package dev.concerto.connectors.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One HTTP/1.1 request. */
record HttpMessage(
        String method,
        URI url,
        Map<String, String> headers,
        @Nullable String body) {
    private static final Pattern HEADER_NAME = Pattern.compile("[A-Za-z0-9!#$%&'*+.^_`|~-]+");

    /** They say where a request goes and where it ends, so only the client sets them. */
    private static final Set<String> FRAMING =
            Set.of("host", "content-length", "transfer-encoding", "connection", "upgrade", "expect");

    boolean isSecure() {
        return url.getScheme().equalsIgnoreCase("https");
    }

    int port() {
        return url.getPort() >= 0 ? url.getPort() : isSecure() ? 443 : 80;
    }

    private String origin() {
        return (url.getScheme() + "://" + url.getHost() + ":" + port()).toLowerCase(Locale.ROOT);
    }

    /** Any header may hold a credential, so another origin gets only the body's type. */
    HttpMessage redirected(int status, URI target) {
        Map<String, String> kept = new LinkedHashMap<>(headers);
        boolean keepsBody = status >= 307;
        var next = new HttpMessage(keepsBody ? method : "GET", target, kept, keepsBody ? body : null);
        boolean sameOrigin = next.origin().equals(origin());
        kept.keySet().removeIf(name -> name.equalsIgnoreCase("Content-Type") ? !keepsBody : !sameOrigin);
        return next;
    }

    byte[] bytes() throws ToolFault {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.put("User-Agent", "concerto");
        all.put("Accept", "*/*");
        for (var header : headers.entrySet()) {
            check(header.getKey(), header.getValue());
            all.put(header.getKey(), header.getValue());
        }
        all.put("Connection", "close");
        all.put("Accept-Encoding", "identity");
        if (body != null) {
            all.put("Content-Length", Integer.toString(body.getBytes(UTF_8).length));
        }
        var text = new StringBuilder(method + " " + (url.getRawPath().isEmpty() ? "/" : url.getRawPath()));
        text.append(url.getRawQuery() == null ? "" : "?" + url.getRawQuery()).append(" HTTP/1.1\r\nHost: ");
        text.append(url.getHost())
                .append(url.getPort() < 0 ? "" : ":" + url.getPort())
                .append("\r\n");
        all.forEach(
                (name, value) -> text.append(name).append(": ").append(value).append("\r\n"));
        return text.append("\r\n")
                .append(requireNonNullElse(body, ""))
                .toString()
                .getBytes(UTF_8);
    }

    private static void check(String name, String value) throws ToolFault {
        if (!HEADER_NAME.matcher(name).matches() || FRAMING.contains(name.toLowerCase(Locale.ROOT))) {
            throw ToolFault.denied(
                    "header " + Json.quote(name) + " has an invalid name, or is one that only the client sets");
        }
        if (!HttpTransport.isHeaderValue(value)) {
            throw ToolFault.denied(
                    "the value of header " + Json.quote(name) + " may hold only printable ASCII characters");
        }
    }
}
