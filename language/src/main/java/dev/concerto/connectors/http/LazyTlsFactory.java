package dev.concerto.connectors.http;

import java.io.UncheckedIOException;
import java.security.NoSuchAlgorithmException;
import java.util.Map;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import org.eclipse.jetty.io.ssl.SslClientConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/**
 * TLS with the JDK's settings and trust store. Jetty's own factory would load that store when the client starts, which
 * a run against a local server never needs.
 */
final class LazyTlsFactory extends SslContextFactory.Client implements SslClientConnectionFactory.SslEngineFactory {
    private final Supplier<SSLContext> tls;

    LazyTlsFactory(Supplier<SSLContext> tls) {
        this.tls = tls;
    }

    static SSLContext jdkDefault() {
        try {
            return SSLContext.getDefault();
        } catch (NoSuchAlgorithmException e) {
            throw new UncheckedIOException(new SSLException("the trust store or the key store cannot be read", e));
        }
    }

    @Override
    protected void doStart() {}

    @Override
    protected void doStop() {}

    /** The certificate must be that of the URL's host, whichever address the connection went to. */
    @Override
    public SSLEngine newSslEngine(String peer, int port, Map<String, Object> context) {
        String host = JettyClient.destinationOf(context).getAddress().getHost().replaceAll("^\\[|]$", "");
        SSLEngine engine = tls.get().createSSLEngine(host, port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        engine.setSSLParameters(parameters);
        return engine;
    }
}
