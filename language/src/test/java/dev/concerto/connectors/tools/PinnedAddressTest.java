package dev.concerto.connectors.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.concerto.connectors.async.EventLoop;
import dev.concerto.connectors.async.PendingEffects;
import dev.concerto.connectors.http.HttpTransport;
import dev.concerto.connectors.http.SharedHttpClient;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.EffectId;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.Json;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinnedAddressTest {
    private static final String PASSWORD = "changeit";
    private static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");

    @Test
    void itConnectsToTheCheckedAddressAndVerifiesTheName(@TempDir Path folder) throws Exception {
        SSLContext tls = certifiedAs("right.test", folder.resolve("keys.p12"));
        HttpsServer server = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(exchange.getRequestHeaders().getFirst("Host").getBytes(UTF_8));
            }
        });
        server.start();
        try {
            String port = ":" + server.getAddress().getPort();
            Reply.Data reply = assertInstanceOf(Reply.Data.class, get("right.test" + port, tls));
            assertEquals("right.test" + port, Json.text(reply.value(), "body"));
            Reply.Failed failed = assertInstanceOf(Reply.Failed.class, get("wrong.test" + port, tls));
            assertTrue(failed.message().contains("TLS failed"), failed.message());
        } finally {
            server.stop(0);
        }
    }

    private static Reply get(String host, SSLContext tls) throws InterruptedException {
        var effects = new PendingEffects();
        try (var loop = new EventLoop(effects::failAll);
                var transport = new HttpTransport(new SharedHttpClient(() -> tls), loop, Map.of(), true)) {
            new GuardedHttpEffect(
                            transport,
                            new WebRequest.Http("GET", "https://" + host, Map.of(), null, 60_000),
                            new AddressGuard(Set.of(host), _ -> new InetAddress[] {LOOPBACK}))
                    .start(effects.start(EffectId.ASIDE, ErrorType.TOOL));
            return effects.next().reply();
        }
    }

    private static SSLContext certifiedAs(String host, Path file) throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + host,
                        "-ext",
                        "san=dns:" + host,
                        "-storepass",
                        PASSWORD,
                        "-keystore",
                        file.toString())
                .start();
        assertEquals(0, keytool.waitFor());
        KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }
}
