package dev.concerto.connectors.http;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP client, with its connections, that the contexts of one engine share. It starts at the first request, and
 * stops once no context uses it.
 */
public final class SharedHttpClient {
    private final Supplier<SSLContext> tls;
    private @Nullable JettyClient jetty;
    private int users;
    private long acquisitions;
    private boolean outlivesContexts;

    public SharedHttpClient() {
        this(LazyTlsFactory::jdkDefault);
    }

    public SharedHttpClient(Supplier<SSLContext> tls) {
        this.tls = tls;
    }

    /** From now on, connections wait for the engine's next context for as long as they may be idle. */
    public synchronized void outliveContexts() {
        outlivesContexts = true;
    }

    synchronized JettyClient acquire() {
        if (jetty == null) {
            jetty = new JettyClient(tls);
        }
        users++;
        acquisitions++;
        return jetty;
    }

    synchronized void release() {
        if (--users == 0) {
            long seen = acquisitions;
            requireNonNull(jetty)
                    .runLater(outlivesContexts ? JettyClient.IDLE_MILLIS : 0, () -> stopIfUnusedSince(seen));
        }
    }

    private void stopIfUnusedSince(long seen) {
        JettyClient unused;
        synchronized (this) {
            if (acquisitions != seen) {
                return;
            }
            unused = requireNonNull(jetty);
            jetty = null;
        }
        unused.stop();
    }
}
