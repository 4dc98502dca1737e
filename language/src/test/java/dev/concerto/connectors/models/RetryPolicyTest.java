package dev.concerto.connectors.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RetryPolicyTest {
    private static long delay(String backoff, int attempts, String retryAfter) {
        JsonNode config =
                Json.parseLeniently("{retry:{backoff:'" + backoff + "', initial_delay_ms:100, max_delay_ms:1000}}");
        return RetryPolicy.of(config).delayMillis(attempts, Map.of("retry-after", retryAfter));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none        | 4    | soon                          | 100
            linear      | 4    | -1                            | 400
            exponential | 4    | Thu, 01 Jan 1970 00:00:00 GMT | 800
            exponential | 5000 | 61                            | 1000
            """)
    void backsOffWhenTheAdviceIsUnusable(String backoff, int attempts, String advice, long full) {
        long delay = delay(backoff, attempts, advice);
        assertTrue(delay >= full * 3 / 4 && delay <= full, "delay " + delay);
    }

    @Test
    void followsSecondsAndDates() {
        assertEquals(1500, delay("none", 1, "1.5"));
        String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(59));
        assertTrue(delay("none", 1, date) > 1000);
    }
}
