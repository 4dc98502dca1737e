package dev.concerto.connectors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.sun.net.httpserver.HttpExchange;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What the HTTP client must leave alone, and how it uses its connections. */
class HttpClientTest extends HostFixture {
    private JsonNode send(String method, String path) throws InterruptedException {
        Reply reply = await(new WebRequest.Http(method, server.url() + path, Map.of(), null, PATIENT));
        return assertInstanceOf(Reply.Data.class, reply, reply::toString).value();
    }

    @Test
    void itKeepsNoCookieAndAsksForNoCompression() throws Exception {
        server.reply(200, "", "Set-Cookie", "session=1");
        server.reply(200, "");
        send("GET", "/");
        send("GET", "/");
        assertEquals(
                Set.of("Host", "User-agent"), server.seen.getLast().headers().keySet());
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 407})
    void aDemandForCredentialsIsAResponseLikeAnyOther(int status) throws Exception {
        server.reply(status, "who?");
        assertEquals("who?", Json.text(send("GET", "/"), "body"));
    }

    @ParameterizedTest
    @CsvSource({
        "/é?q=é,/%C3%A9?q=%C3%A9",
        "/a%2Fb//c?x=%E9&y=+,/a%2Fb//c?x=%E9&y=+",
        "/a/../b;c#d,/a/../b;c",
        "/../a,/../a",
        "/%25%00,/%25%00"
    })
    void theTargetIsSentAsItIsWritten(String path, String sent) throws Exception {
        server.reply(200, "");
        send("GET", path);
        assertEquals(sent, server.seen.getLast().target());
    }

    @Test
    void headersKeepTheirValuesAndMayBeLong() throws Exception {
        String large = "x".repeat(50_000);
        server.reply(200, "", "Content-Type", "Application/JSON; charset=utf-8", "X-Large", large);
        JsonNode headers = send("GET", "/?" + large).path("headers");
        assertEquals("Application/JSON; charset=utf-8", Json.text(headers, "content-type"));
        assertEquals(large, Json.text(headers, "x-large"));
    }

    @Test
    void aUsersNameAndPasswordGoOnlyInTheirHeader() throws Exception {
        server.reply(200, "");
        await(new WebRequest.Http("GET", server.url().replace("//", "//me:pw@"), Map.of(), null, PATIENT));
        assertEquals("Basic bWU6cHc=", server.seen.getLast().headers().getFirst("Authorization"));
        assertEquals(server.url(), "http://" + server.seen.getLast().headers().getFirst("Host"));
    }

    @Test
    void aDroppedReadIsSentAgainAndADroppedWriteIsNot() throws Exception {
        server.then(HttpExchange::close);
        server.reply(200, "second");
        assertEquals("second", Json.text(send("GET", "/"), "body"));
        server.then(HttpExchange::close);
        assertFails(
                "HttpError",
                "connection broke",
                await(new WebRequest.Http("POST", server.url(), Map.of(), "", PATIENT)));
        assertEquals(3, server.seen.size());
    }

    @Test
    void aClosedPortIsNamed() throws Exception {
        String url;
        try (var gone = new FakeServer()) {
            url = gone.url();
        }
        assertFails("HttpError", "cannot connect", await(new WebRequest.Http("GET", url, Map.of(), null, PATIENT)));
    }

    @Test
    void aStreamThatFallsSilentTimesOut() throws Exception {
        server.drip(event("{choices:[{delta:{content:'a'}}]}"), "");
        timeout = 1500;
        List<String> chunks = new ArrayList<>();
        assertFails("TimeoutError", "1500 ms", stream(chunks));
        assertEquals(List.of("a"), chunks);
    }

    @Test
    void aPostWithoutABodyStatesItsLength() throws Exception {
        server.reply(200, "");
        send("POST", "/");
        assertEquals("0", server.seen.getLast().headers().getFirst("Content-Length"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Content-Length: 2\r\nContent-Length: 2",
                "Content-Length: 2\r\nX-Long: a\r\n b",
                "Content-Length: 2\r\nX-A : a",
                "Content-Length: 2\r\nStray"
            })
    void sloppyHeadersAreAccepted(String headers) throws Exception {
        Reply reply = answeredWith("HTTP/1.1 200 OK\r\n" + headers + "\r\n\r\nok");
        assertEquals(
                "ok",
                Json.text(
                        assertInstanceOf(Reply.Data.class, reply, reply::toString)
                                .value(),
                        "body"));
    }

    /** The status is an error's, because Jetty's parser asserts that when the JVM has assertions on. */
    @Test
    void aBadResponseIsNamedByItsCause() throws Exception {
        assertFails("HttpError", "not valid HTTP", answeredWith("SSH-2.0 is what I speak\r\n\r\n"));
        assertFails("HttpError", "connection broke", answeredWith("HTTP/1.1 500 Oops\r\nContent-Le"));
        assertFails(
                "HttpError",
                "limit of 384 KiB",
                answeredWith("HTTP/1.1 500 Oops\r\nX: " + "x".repeat(400_000) + "\r\n\r\n"));
    }

    private Reply answeredWith(String response) throws Exception {
        try (var listener = new ServerSocket(0, 1, InetAddress.ofLiteral("127.0.0.1"))) {
            start(new WebRequest.Http("POST", "http://127.0.0.1:" + listener.getLocalPort(), Map.of(), null, PATIENT));
            try (var client = listener.accept()) {
                var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
                assertFalse(lines.lines()
                        .takeWhile(line -> !line.isEmpty())
                        .toList()
                        .isEmpty());
                client.getOutputStream().write(response.getBytes(UTF_8));
            } catch (SocketException _) {
                // The client hangs up on a response that it refuses.
            }
            return host.next().reply();
        }
    }
}
