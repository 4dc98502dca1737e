package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.concerto.host.Reply;
import dev.concerto.host.requests.WebRequest;
import dev.concerto.text.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HttpEffectTest extends HostFixture {
    private Reply get(String url, Map<String, String> headers) throws InterruptedException {
        return await(new WebRequest.Http("GET", url, headers, null, timeout));
    }

    @Test
    void anyStatusIsAResponse() throws Exception {
        server.reply(404, "é", "X-Tag", "a", "X-Tag", "b");
        JsonNode value = ((Reply.Data) get(server.url() + "/a b", Map.of())).value();
        assertEquals(404, value.path("status").intValue());
        assertEquals("é", Json.text(value, "body"));
        assertEquals("a, b", Json.text(value.path("headers"), "x-tag"));
        assertEquals("/a%20b", server.seen.getFirst().target());
        server.reply(204, "");
        assertEquals("", Json.text(((Reply.Data) get(server.url(), Map.of())).value(), "body"));
    }

    @Test
    void credentialsStayWithTheirOrigin() throws Exception {
        try (var other = new FakeServer()) {
            server.reply(307, "", "Location", "/second");
            server.reply(302, "", "Location", other.url() + "/third");
            other.reply(200, "done");
            var headers = Map.of("Authorization", KEY, "X-Api-Key", KEY, "Accept", "text/plain");
            assertInstanceOf(
                    Reply.Data.class, await(new WebRequest.Http("POST", server.url(), headers, "data", PATIENT)));
            assertEquals("data", server.seen.get(1).body());
            assertEquals(KEY, server.seen.get(1).headers().getFirst("Authorization"));
            FakeServer.Seen last = other.seen.getFirst();
            assertEquals("GET", last.method());
            assertEquals("text/plain", last.headers().getFirst("Accept"));
            assertFalse(last.headers().containsKey("Authorization")
                    || last.headers().containsKey("X-Api-Key"));
        }
    }

    @Test
    void redirectLoopsEnd() throws Exception {
        IntStream.rangeClosed(0, 10).forEach(_ -> server.reply(301, "", "Location", "/"));
        assertFails("HttpError", "more than 10 times", get(server.url(), Map.of()));
    }

    @Test
    void theTimeoutCoversTheBody() throws Exception {
        server.drip("", "x");
        timeout = 300;
        assertFails("HttpError", "timed out after 300 ms", get(server.url(), Map.of()));
    }

    @Test
    void anEndlessBodyMeetsTheLimit() throws Exception {
        server.drip("", "x".repeat(4 << 20));
        assertFails("HttpError", "32 MiB", get(server.url(), Map.of()));
        server.hungUp.await();
    }

    @Test
    void badInputIsNamed() throws Exception {
        assertFails("HttpError", "http:// or https://", get("nonsense", Map.of()));
        assertFails("HttpError", "URL is invalid", get(server.url() + "/%zz", Map.of()));
        assertFails("HttpError", "\"Bad Name\"", get(server.url(), Map.of("Bad Name", "x")));
        assertFails("HttpError", "\"Token\"", get(server.url() + "?key=secret", Map.of("Token", "secret\n")));
        assertEquals(List.of(), server.seen);
    }
}
