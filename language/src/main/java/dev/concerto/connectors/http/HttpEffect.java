package dev.concerto.connectors.http;

import dev.concerto.connectors.http.HttpTransport.Outgoing;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** A request of {@code std::http}. One time limit covers its redirects and its whole body. */
public final class HttpEffect {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Any other header may hold a credential, as X-Api-Key does, and so stays with its origin. */
    private static final Set<String> PUBLIC_HEADERS =
            Set.of("accept", "accept-language", "cache-control", "content-type", "range", "user-agent");

    private final HttpTransport transport;

    public HttpEffect(HttpTransport transport) {
        this.transport = transport;
    }

    public Reply send(WebRequest.Http request) {
        String subject = request.method();
        try {
            URI url = Urls.parse(request.url());
            subject += " " + Urls.show(url);
            return follow(
                    new Outgoing(request.method(), url, request.headers(), request.body()),
                    new Deadline(request.timeoutMillis()));
        } catch (HttpFault fault) {
            return new Reply.Failed(
                    ErrorType.HTTP, subject + " failed: " + fault.getMessage(), fault.kind() == HttpFault.Kind.REFUSED);
        }
    }

    private Reply follow(Outgoing first, Deadline deadline) throws HttpFault {
        Outgoing request = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            try (Incoming response = transport.send(request, deadline)) {
                if (!REDIRECTS.contains(response.status())
                        || response.header("Location").isEmpty()) {
                    return describe(response, deadline);
                }
                request = redirected(request, response);
            }
        }
        throw HttpFault.refused("it was redirected more than " + MAX_REDIRECTS + " times");
    }

    private static Outgoing redirected(Outgoing request, Incoming response) throws HttpFault {
        URI target;
        try {
            target = Urls.resolve(request.url(), response.header("Location"));
        } catch (HttpFault fault) {
            throw HttpFault.refused("its redirect cannot be followed: " + fault.getMessage());
        }
        Map<String, String> headers = new LinkedHashMap<>(request.headers());
        if (!Urls.sameOrigin(request.url(), target)) {
            headers.keySet().removeIf(name -> !PUBLIC_HEADERS.contains(name.toLowerCase(Locale.ROOT)));
        }
        boolean becomesGet = response.status() == 303
                ? !request.method().equals("HEAD")
                : response.status() < 303 && request.method().equals("POST");
        if (!becomesGet) {
            return new Outgoing(request.method(), target, headers, request.body());
        }
        headers.keySet().removeIf("Content-Type"::equalsIgnoreCase);
        return new Outgoing("GET", target, headers, null);
    }

    private static Reply describe(Incoming response, Deadline deadline) throws HttpFault {
        ObjectNode value = Json.object().put("status", (long) response.status()).put("body", response.text(deadline));
        ObjectNode headers = value.putObject("headers");
        response.headers()
                .map()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
        return new Reply.Data(value);
    }
}
