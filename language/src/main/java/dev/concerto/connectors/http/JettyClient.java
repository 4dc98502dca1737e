package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.concerto.connectors.async.Cancellable;
import dev.concerto.connectors.async.WorkerThreads;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.client.AbstractConnectionPool;
import org.eclipse.jetty.client.BytesRequestContent;
import org.eclipse.jetty.client.ConnectionPool;
import org.eclipse.jetty.client.Destination;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.client.HttpProxy;
import org.eclipse.jetty.client.Origin;
import org.eclipse.jetty.client.ProxyAuthenticationProtocolHandler;
import org.eclipse.jetty.client.RedirectProtocolHandler;
import org.eclipse.jetty.client.Request;
import org.eclipse.jetty.client.WWWAuthenticationProtocolHandler;
import org.eclipse.jetty.client.transport.HttpClientTransportOverHTTP;
import org.eclipse.jetty.http.HttpCompliance;
import org.eclipse.jetty.http.HttpCookieStore;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.ArrayByteBufferPool;
import org.eclipse.jetty.io.ClientConnector;
import org.eclipse.jetty.util.Promise;
import org.eclipse.jetty.util.thread.Invocable;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.jspecify.annotations.Nullable;

/**
 * Jetty's client, set up to send exactly what it is given: no redirect, cookie, compression or authentication of its
 * own. It speaks HTTP/1.1, because local model servers mishandle HTTP/2, whose stream limit would also fail wide fan-outs.
 */
final class JettyClient {
    static final long IDLE_MILLIS = 30_000;
    static final int HEADER_LIMIT_KIB = 384;

    private static final long CONNECT_MILLIS = 20_000;
    private static final long PROBATION_MILLIS = 10;

    /** One selects, and one sets up connections. No callback blocks, so more requests need no more threads. */
    private static final int MAX_THREADS = 2;

    private static final int MAX_LOOKUPS = 16;

    /** A request's tag. Jetty keeps a pool of connections for each, so a pinned request never takes another's. */
    private record Pinned(List<InetAddress> addresses) {}

    private record ViaProxy(URI proxy) {}

    private final HttpClient client;
    private final ThreadPoolExecutor threads = pool("concerto-http", MAX_THREADS);
    private final ThreadPoolExecutor lookups = pool("concerto-lookup", MAX_LOOKUPS);
    private final ScheduledThreadPoolExecutor timers =
            new ScheduledThreadPoolExecutor(1, WorkerThreads.named("concerto-http-timers"));
    private final Map<URI, ViaProxy> proxies = new ConcurrentHashMap<>();

    JettyClient(Supplier<SSLContext> tls) {
        timers.setRemoveOnCancelPolicy(true);
        var connector = new ClientConnector();
        connector.setSelectors(1);
        connector.setExecutor(threads);
        connector.setScheduler(new ScheduledExecutorScheduler(timers));
        connector.setSslContextFactory(new LazyTlsFactory(tls));
        connector.setByteBufferPool(new ArrayByteBufferPool(0, 4096, 1 << 16, 16));
        var transport = new HttpClientTransportOverHTTP(connector);
        transport.setConnectionPoolFactory(JettyClient::newPool);
        transport.setInvocationType(Invocable.InvocationType.NON_BLOCKING);
        // The cache costs each connection a table, and would change the case of a header's value.
        transport.setHeaderCacheSize(0);
        transport.setHeaderCacheCaseSensitive(true);
        client = new HttpClient(transport);
        configure();
        try {
            client.start();
        } catch (Exception e) {
            stop();
            throw new IllegalStateException("the HTTP client cannot start", e);
        }
        dropAutomaticHandling();
    }

    /** Over TLS there is no probation, since a further handshake would cost more than it saves. */
    private static ConnectionPool newPool(Destination destination) {
        long probation = destination.isSecure() ? 0 : PROBATION_MILLIS;
        return new AbstractConnectionPool(destination, () -> new LifoPool<>(probation), 1) {};
    }

    private static ThreadPoolExecutor pool(String name, int size) {
        var pool = new ThreadPoolExecutor(
                size, size, IDLE_MILLIS, MILLISECONDS, new LinkedBlockingQueue<>(), WorkerThreads.named(name));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private void configure() {
        client.setSocketAddressResolver(this::resolve);
        client.setConnectTimeout(CONNECT_MILLIS);
        client.setIdleTimeout(IDLE_MILLIS);
        client.setDestinationIdleTimeout(IDLE_MILLIS);

        client.setMaxRequestsQueuedPerDestination(Integer.MAX_VALUE);
        client.setMaxRequestHeadersSize(HEADER_LIMIT_KIB << 10);
        client.setMaxResponseHeadersSize(HEADER_LIMIT_KIB << 10);
        client.setHttpCompliance(HttpCompliance.LEGACY);
        client.setFollowRedirects(false);
        client.setHttpCookieStore(new HttpCookieStore.Empty());
        client.setDefaultRequestContentType(null);
        client.setUserAgentField(new HttpField(HttpHeader.USER_AGENT, "concerto"));
        client.getRequestListeners().addBeginListener(request -> {
            if (request.getMethod().equals("CONNECT")) {
                request.headers(headers -> authorize(headers, HttpHeader.PROXY_AUTHORIZATION, request.getURI()));
            }
        });
    }

    /** Starting the client installs these. */
    private void dropAutomaticHandling() {
        client.getContentDecoderFactories().clear();
        Stream.of(
                        RedirectProtocolHandler.NAME,
                        WWWAuthenticationProtocolHandler.NAME,
                        ProxyAuthenticationProtocolHandler.NAME)
                .forEach(client.getProtocolHandlers()::remove);
    }

    Cancellable send(OutgoingRequest outgoing, @Nullable URI proxy, ResponseRelay relay) {
        Request request = client.newRequest(Urls.forRequestLine(outgoing.url()))
                .method(outgoing.method())
                // The exchange has time limits of its own, and a model may think for longer than a connection may idle.
                .idleTimeout(0, MILLISECONDS)
                .headers(headers -> addHeaders(outgoing, proxy, headers));
        if (outgoing.body() != null) {
            request.body(new BytesRequestContent((String) null, outgoing.body().getBytes(UTF_8)));
        }
        if (!outgoing.pinnedTo().isEmpty()) {
            request.tag(new Pinned(outgoing.pinnedTo()));
        } else if (proxy != null) {
            request.tag(proxies.computeIfAbsent(proxy, this::addProxy));
        }
        request.onResponseHeaders(relay).onResponseContentSource(relay).send(relay::completed);
        return () -> {
            var _ = request.abort(HttpFault.cancelled());
        };
    }

    private static void addHeaders(OutgoingRequest request, @Nullable URI proxy, HttpFields.Mutable headers) {

        if (request.pinnedTo().isEmpty()) {
            authorize(headers, HttpHeader.AUTHORIZATION, request.url());
        } else {
            // A tool's POST is not sent again, so it must not meet a stale connection.
            headers.put(HttpHeader.CONNECTION, "close");
        }
        request.headers().forEach(headers::put);
        if (Urls.isSecure(request.url())) {
            // Inside a tunnel, it would reach the server.
            headers.remove(HttpHeader.PROXY_AUTHORIZATION);
        } else if (proxy != null) {
            authorize(headers, HttpHeader.PROXY_AUTHORIZATION, proxy);
        }
    }

    private static void authorize(HttpFields.Mutable headers, HttpHeader header, URI url) {
        String user = url.getUserInfo();
        if (user != null) {
            String credentials = user.contains(":") ? user : user + ":";
            headers.put(header, "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
    }

    /** Each context has its own proxy settings, so a proxy serves only the requests that carry its tag. */
    private ViaProxy addProxy(URI url) {
        var tag = new ViaProxy(url);
        client.getProxyConfiguration().addProxy(new HttpProxy(url.getHost(), Urls.port(url)) {
            @Override
            public boolean matches(Origin origin) {
                return tag.equals(origin.getTag());
            }

            // The request for a tunnel takes its credentials from here.
            @Override
            public URI getURI() {
                return url;
            }
        });
        return tag;
    }

    private void resolve(String host, int port, Map<String, Object> context, Promise<List<InetSocketAddress>> promise) {
        if (destinationOf(context).getTag() instanceof Pinned(List<InetAddress> addresses)) {
            promise.succeeded(withPort(addresses.stream(), port));
            return;
        }
        InetAddress literal = Urls.addressLiteral(host);
        if (literal != null) {
            promise.succeeded(withPort(Stream.of(literal), port));
            return;
        }
        lookUp(() -> {
            try {
                promise.succeeded(withPort(Stream.of(InetAddress.getAllByName(host)), port));
            } catch (UnknownHostException e) {
                promise.failed(e);
            }
        });
    }

    static Origin destinationOf(Map<String, Object> context) {
        return ((Destination) requireNonNull(context.get(Destination.CONTEXT_KEY))).getOrigin();
    }

    private static List<InetSocketAddress> withPort(Stream<InetAddress> addresses, int port) {
        return addresses.map(address -> new InetSocketAddress(address, port)).toList();
    }

    void lookUp(Runnable lookup) {
        lookups.execute(lookup);
    }

    /** Runs on a thread of the client's, from which it may also be stopped. */
    void runLater(long millis, Runnable task) {
        var _ = timers.schedule(task, millis, MILLISECONDS);
    }

    void stop() {
        try {
            client.stop();
        } catch (Exception _) {
            // Its threads end below, and the sockets of a client that is garbage are closed.
        } finally {
            lookups.shutdownNow();
            threads.shutdown();
            timers.shutdownNow();
        }
    }
}
