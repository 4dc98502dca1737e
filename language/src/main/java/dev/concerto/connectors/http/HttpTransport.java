package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.concerto.host.SystemAccess;
import dev.concerto.text.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends requests for all of a run's threads. It follows no redirect, and an interrupt closes the exchange. */
public final class HttpTransport implements AutoCloseable {
    public record Outgoing(
            String method,
            URI url,
            Map<String, String> headers,
            @Nullable String body) {}

    private final boolean allowsNetwork;
    private final Map<String, String> environment;
    private final ClientExecutor executor = new ClientExecutor();
    private @Nullable ProxySettings proxies;
    private @Nullable HttpClient client;
    private boolean closed;

    /** Reads the machine here, so that no worker thread ever calls it. */
    public HttpTransport(SystemAccess machine) {
        this.environment = machine.environment();
        this.allowsNetwork = machine.allowsNetwork();
    }

    /** Returns once the headers are there. The caller closes the response. */
    public Incoming send(Outgoing outgoing, Deadline deadline) throws HttpFault {
        if (!allowsNetwork) {
            throw HttpFault.refused("this run is not allowed to use the network");
        }
        HttpRequest request = build(outgoing);
        HttpClient sender = client();
        long wait = deadline.remainingMillis();
        var body = new Body();
        CompletableFuture<HttpResponse<Body>> exchange = sender.sendAsync(request, _ -> body);
        HttpFault fault;
        try {
            HttpResponse<Body> response = exchange.get(wait, MILLISECONDS);
            return new Incoming(response.statusCode(), response.headers(), body);
        } catch (ExecutionException e) {
            fault = HttpFault.network(requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            fault = deadline.passed();
        } catch (InterruptedException | CancellationException e) {
            fault = HttpFault.cancelled();
        }
        exchange.cancel(true);
        body.close();
        throw fault;
    }

    private HttpRequest build(Outgoing outgoing) throws HttpFault {
        HttpRequest.Builder request = HttpRequest.newBuilder(outgoing.url()).header("User-Agent", "concerto");
        String body = outgoing.body();
        try {
            request.method(
                    outgoing.method(),
                    body == null ? HttpRequest.BodyPublishers.noBody() : HttpRequest.BodyPublishers.ofString(body));
        } catch (IllegalArgumentException e) {
            throw HttpFault.refused(Json.quote(outgoing.method()) + " is not a method that can be sent");
        }
        URI proxy = proxies().proxyFor(outgoing.url());
        if (proxy != null) {
            authorize(request, "Proxy-Authorization", proxy);
        }
        authorize(request, "Authorization", outgoing.url());
        for (var header : outgoing.headers().entrySet()) {
            setHeader(request, header.getKey(), header.getValue());
        }
        return request.build();
    }

    private static void authorize(HttpRequest.Builder request, String header, URI url) {
        String user = url.getUserInfo();
        if (user != null) {
            String credentials = user.contains(":") ? user : user + ":";
            request.setHeader(header, "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
    }

    private static void setHeader(HttpRequest.Builder request, String name, String value) throws HttpFault {
        if (!isHeaderValue(value)) {
            throw HttpFault.refused(
                    "the value of header " + Json.quote(name) + " may hold only printable ASCII characters");
        }
        try {
            request.setHeader(name, value);
        } catch (IllegalArgumentException e) {
            throw HttpFault.refused(
                    "header " + Json.quote(name) + " has an invalid name, or is one that only the client sets");
        }
    }

    public static boolean isHeaderValue(String value) {
        return value.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'));
    }

    private synchronized ProxySettings proxies() {
        if (proxies == null) {
            proxies = new ProxySettings(environment);
        }
        return proxies;
    }

    private synchronized HttpClient client() throws HttpFault {
        if (closed) {
            throw HttpFault.cancelled();
        }
        if (client == null) {
            // Local model servers mishandle the upgrade to HTTP/2, and its stream limit would fail wide fan-outs.
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .proxy(proxies())
                    .executor(executor)
                    .build();
        }
        return client;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (client != null) {
            client.shutdownNow();
            executor.stop();
        }
    }
}
