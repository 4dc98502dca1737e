package dev.concerto.connectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import dev.concerto.host.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChatFailureTest extends HostFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | {"error":{"message":"bad sk-very-secret"}}  | ConnectionError::AuthenticationFailed | key in KEY
            404 | {"error":"no such model"}                   | AgentError::ModelNotFound             | `small`
            429 | {}                                          | AgentError::RateLimited               | retry.max_attempts
            400 | [{"error":{"message":"too long"}}]          | AgentError                            | (too long)
            400 | {"error":{"code":"content_filter"}}         | AgentError::ContentFiltered           | reword
            503 | <html>down</html>                           | ConnectionError::ProviderUnavailable  | down
            301 | moved                                       | ConnectionError::NetworkError         | base_url
            200 | {"error":{"code":429,"message":"slow"}}     | AgentError::RateLimited               | slow
            200 | <html>sk-very-secret                        | AgentError::InvalidResponse           | not JSON
            200 | {"choices":[]}                              | AgentError::InvalidResponse           | choices
            """)
    void failuresAreTypedAndNotRetriedByDefault(int status, String body, String type, String words) throws Exception {
        server.reply(status, body);
        assertFails(type, words, chat());
        assertEquals(1, server.seen.size());
    }

    @Test
    void passingFaultsAreRetried() throws Exception {
        configure("retry:{max_attempts:5, backoff:'exponential', initial_delay_ms:1}");
        server.then(HttpExchange::close);
        server.reply(529, "");
        server.reply(429, "", "Retry-After", "3600");
        server.reply(400, "", "x-should-retry", "true");
        replyText("ok");
        assertEquals("ok", answer().message().content());
    }

    @Test
    void theServersDelayWins() throws Exception {
        configure("retry:{max_attempts:3, initial_delay_ms:600000, max_delay_ms:600000}");
        server.reply(429, "", "Retry-After", "0.001");
        server.reply(429, "", "retry-after-ms", "1", "Retry-After", "59");
        server.reply(429, "");
        assertFails("AgentError::RateLimited", "after 3 attempts", chat());
    }

    @Test
    void someFaultsAreNeverRetried() throws Exception {
        configure("retry:{max_attempts:3, initial_delay_ms:1, retry_on:['rate_limit']}");
        server.reply(429, wire("{error:{code:'insufficient_quota'}}"));
        assertTrue(((Reply.Failed) chat()).permanent());
        server.reply(429, "", "x-should-retry", "false");
        assertFails("AgentError::RateLimited", "429", chat());
        server.reply(500, "");
        assertFails("ConnectionError::ProviderUnavailable", "500", chat());
        assertEquals(3, server.seen.size());
    }

    @Test
    void aSlowReplyTimesOut() throws Exception {
        timeout = 200;
        server.drip("", " ");
        assertFails("TimeoutError", "200 ms", chat());
    }

    @Test
    void unusableConnectionsSendNothing() throws Exception {
        configure("api:'telepathy'");
        assertFails("ConnectionError::ProviderUnavailable", "unknown `api`", chat());
        configure("provider:'custom', base_url:'nonsense'");
        assertFails("ConnectionError::NetworkError", "base_url", chat());
        machine.variables.put("KEY", "secret\nsecret");
        assertFails("ConnectionError::AuthenticationFailed", "key in KEY", chat());
        assertEquals(List.of(), server.seen);
    }
}
