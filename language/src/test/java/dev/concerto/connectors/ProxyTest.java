package dev.concerto.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.host.requests.ModelRequest;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The fixture's server plays the proxy. It answers itself, so the provider's name is never looked up. */
class ProxyTest extends HostFixture {
    private static final int TLS_HANDSHAKE = 22;

    @Test
    void aCallGoesThroughTheProxyWithItsCredentials() throws Exception {
        machine.variables.put("HTTP_PROXY", server.url().replace("//", "//me:pw@"));
        configure("base_url:'http://models.invalid/v1'");
        replyText("ok");
        assertEquals("ok", answer().message().content());
        FakeServer.Seen seen = server.seen.getFirst();
        assertEquals("http://models.invalid/v1/chat/completions", seen.target());
        assertEquals("Basic bWU6cHc=", seen.headers().getFirst("Proxy-Authorization"));
        assertEquals("Bearer " + KEY, seen.headers().getFirst("Authorization"));
    }

    @Test
    void httpsAsksForATunnelWithoutShowingTheKey() throws Exception {
        try (var proxy = new java.net.ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"))) {
            machine.variables.put("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort());
            configure("base_url:'https://models.invalid/v1'");
            start(new ModelRequest.Chat(call()));
            try (var client = proxy.accept()) {
                List<String> head = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList();
                assertEquals("CONNECT models.invalid:443 HTTP/1.1", head.getFirst());
                assertFalse(head.toString().contains(KEY));
                client.getOutputStream().write("HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                assertFails(
                        "ConnectionError::NetworkError",
                        "the proxy refused",
                        host.next().reply());
            }
        }
    }

    @Test
    void aTunnelIsAskedForWithTheProxysCredentials() throws Exception {
        try (var proxy = new java.net.ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"))) {
            machine.variables.put("HTTPS_PROXY", "me:pw@127.0.0.1:" + proxy.getLocalPort());
            configure("base_url:'https://models.invalid/v1'");
            start(new ModelRequest.Chat(call()));
            try (var client = proxy.accept()) {
                var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                List<String> head =
                        lines.lines().takeWhile(line -> !line.isEmpty()).toList();
                assertTrue(head.contains("Proxy-Authorization: Basic bWU6cHc="), head::toString);
                client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
                assertEquals(TLS_HANDSHAKE, lines.read());
            }
        }
    }
}
