package dev.concerto.tests.models;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Model calls over TLS. A process is needed, because a JVM reads its trust store once. */
@Timeout(120)
class TlsTest extends CommandFixture {
    private static final String PASSWORD = "test-only";
    private static final String STORE = "server.p12";
    private static final String TRUST =
            "-Djavax.net.ssl.trustStore=" + STORE + " -Djavax.net.ssl.trustStorePassword=" + PASSWORD;

    private ChatServer server;

    @AfterEach
    void stopServer() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"EC", "RSA"})
    void aTrustedServerAnswers(String algorithm) throws Exception {
        serve(algorithm, "ip:127.0.0.1");
        assertEquals(Outcome.printing("é over TLS\n"), ask(TRUST));
        assertEquals("Bearer test-key", server.requests.getFirst().authorization());
    }

    @Test
    void aServerThatNoAuthorityVouchesForGetsNoRequest() throws Exception {
        serve("EC", "ip:127.0.0.1");
        // A missing default trust store would give another message.
        ask("").assertFails(1, "TLS failed", "unable to find valid certification path");
        assertTrue(server.requests.isEmpty());
    }

    @Test
    void aCertificateForAnotherNameIsRefused() throws Exception {
        serve("EC", "dns:other.test");
        ask(TRUST).assertFails(1, "TLS failed", "No subject alternative names matching");
        assertTrue(server.requests.isEmpty());
    }

    private void serve(String algorithm, String name) throws Exception {
        ProcessBuilder keytool = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        String arguments = "-genkeypair -keyalg %s -dname CN=test -ext san=%s -storepass %s -keystore %s"
                .formatted(algorithm, name, PASSWORD, STORE);
        keytool.command().addAll(List.of(arguments.split(" ", -1)));
        assertEquals(0, keytool.directory(folder.toFile()).start().waitFor());

        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(folder.resolve(STORE).toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
        server = new ChatServer(tls);
        server.willSay("{content:'é over TLS'}");
    }

    private Outcome ask(String javaOptions) throws Exception {
        write("main.conc", """
                connect openai { base_url: "%s", api_key: env("KEY"), retry: { max_attempts: 1 } }
                model Guide { provider: openai, base: "small" }
                fn main() { println(Guide.execute("hello")?.text); }
                """.formatted(server.url()));
        Map<String, String> variables = Map.of(
                "PATH",
                System.getenv("PATH"),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "KEY",
                "test-key",
                "CONCERTO_JAVA_OPTS",
                javaOptions);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, folder, variables, false);
        int status = Launcher.runProcess(terminal, "run", "main.conc", "--live", "--quiet");
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
