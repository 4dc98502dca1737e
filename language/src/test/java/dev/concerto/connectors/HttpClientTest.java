package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import com.sun.net.httpserver.HttpExchange;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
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
}
