package dev.concerto.connectors.http;

import dev.concerto.connectors.async.EventLoop;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One host's use of the shared HTTP client, with that host's proxies and its permission to use the network. It follows
 * no redirect. Only a callback of its event loop may send.
 */
public final class HttpTransport implements AutoCloseable {
    private final SharedHttpClient client;
    private final EventLoop loop;
    private final Map<String, String> environment;
    private final boolean allowsNetwork;
    private final Set<HttpExchange> open = new HashSet<>();
    private @Nullable ProxySettings proxies;
    private @Nullable JettyClient jetty;
    private boolean closed;

    public HttpTransport(
            SharedHttpClient client, EventLoop loop, Map<String, String> environment, boolean allowsNetwork) {
        this.client = client;
        this.loop = loop;
        this.environment = environment;
        this.allowsNetwork = allowsNetwork;
    }

    public EventLoop loop() {
        return loop;
    }

    public void requireNetwork() throws HttpFault {
        if (!allowsNetwork) {
            throw HttpFault.refused("this run is not allowed to use the network");
        }
    }

    /** The handler is not called before this returns, not even for a request that is refused. */
    public HttpExchange send(OutgoingRequest request, ResponseHandler handler) {
        var exchange = new HttpExchange(loop, handler, open::remove);
        try {
            requireNetwork();
            RequestRules.check(request);
            URI proxy = request.pinnedTo().isEmpty() ? proxies().proxyFor(request.url()) : null;
            exchange.begin(jetty(), request, proxy);
            open.add(exchange);
        } catch (HttpFault fault) {
            loop.execute(() -> exchange.fail(fault));
        } catch (RuntimeException | OutOfMemoryError bug) {
            loop.execute(() -> exchange.fail(HttpFault.internal(bug)));
        }
        return exchange;
    }

    /** Runs a lookup of a host's addresses, which blocks, on one of the few threads that are kept for that. */
    public void lookUp(Runnable lookup) throws HttpFault {
        jetty().lookUp(lookup);
    }

    private ProxySettings proxies() {
        if (proxies == null) {
            proxies = new ProxySettings(environment);
        }
        return proxies;
    }

    private JettyClient jetty() throws HttpFault {
        if (closed) {
            throw HttpFault.cancelled();
        }
        if (jetty == null) {
            jetty = client.acquire();
        }
        return jetty;
    }

    /** Aborts this host's exchanges. May be called from any thread. */
    @Override
    public void close() {
        loop.execute(() -> {
            List.copyOf(open).forEach(HttpExchange::cancel);
            if (jetty != null && !closed) {
                client.release();
            }
            closed = true;
        });
    }
}
