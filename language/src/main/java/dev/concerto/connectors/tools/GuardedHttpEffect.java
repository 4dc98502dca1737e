package dev.concerto.connectors.tools;

import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.Urls;
import dev.concerto.host.Reply;
import dev.concerto.host.SystemAccess;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.net.ssl.SSLSocketFactory;
import tools.jackson.databind.node.ObjectNode;

/** A request of HttpTool. Each hop is checked by itself, and one time limit covers them all. */
public final class GuardedHttpEffect {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final WebRequest.Http request;
    private final AddressGuard guard;
    private final boolean allowsNetwork;
    private final Supplier<SSLSocketFactory> tls;

    public GuardedHttpEffect(SystemAccess system, WebRequest.GuardedHttp guarded) {
        this(
                guarded.request(),
                new AddressGuard(guarded.allowedHosts(), InetAddress::getAllByName),
                system.allowsNetwork(),
                () -> (SSLSocketFactory) SSLSocketFactory.getDefault());
    }

    GuardedHttpEffect(
            WebRequest.Http request, AddressGuard guard, boolean allowsNetwork, Supplier<SSLSocketFactory> tls) {
        this.request = request;
        this.guard = guard;
        this.allowsNetwork = allowsNetwork;
        this.tls = tls;
    }

    /** Interrupting a virtual thread closes the socket that it waits on. */
    public Reply send() {
        FutureTask<Reply> exchange = new FutureTask<>(this::attempt);
        Thread.startVirtualThread(exchange);
        try {
            return exchange.get(request.timeoutMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return ToolFault.failed("timed out after " + request.timeoutMillis() + " ms")
                    .asReply("the request ");
        } catch (InterruptedException e) {
            return ToolFault.failed("was cancelled").asReply("the request ");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            exchange.cancel(true);
        }
    }

    private Reply attempt() {
        String subject = request.method();
        try {
            if (!allowsNetwork) {
                throw ToolFault.denied("this run is not allowed to use the network");
            }
            URI url = parse(request.url());
            subject += " " + Urls.show(url);
            return follow(new HttpMessage(request.method(), url, request.headers(), request.body()));
        } catch (ToolFault fault) {
            return fault.asReply(subject + " failed: ");
        }
    }

    private Reply follow(HttpMessage first) throws ToolFault {
        HttpMessage message = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            List<InetAddress> addresses = guard.addressesOf(message.url().getHost(), message.port());
            ResponseReader.Response response = PinnedConnection.exchange(message, addresses, tls);
            String location = response.headers().get("location");
            if (location == null || !REDIRECTS.contains(response.status())) {
                ObjectNode value =
                        Json.object().put("status", (long) response.status()).put("body", response.body());
                response.headers().forEach(value.putObject("headers")::put);
                return new Reply.Data(value);
            }
            message = message.redirected(response.status(), resolve(message.url(), location));
        }
        throw ToolFault.failed("it was redirected more than " + MAX_REDIRECTS + " times");
    }

    private static URI resolve(URI base, String location) throws ToolFault {
        String reference = location.startsWith("?") ? base.getRawPath() + location : location;
        try {
            return parse(base.resolve(new URI(reference.replace(" ", "%20"))).toString());
        } catch (URISyntaxException e) {
            throw ToolFault.failed("it was redirected to an invalid URL");
        }
    }

    private static URI parse(String url) throws ToolFault {
        try {
            return URI.create(Urls.parse(url).toASCIIString());
        } catch (HttpFault fault) {
            throw ToolFault.denied(fault.getMessage());
        }
    }
}
