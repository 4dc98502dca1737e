package dev.concerto.tests.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** What an HTTP request gave. */
record Response(int status, String body) {
    static final Pattern JAVA = Pattern.compile("\\.java:\\d|java\\.lang|Exception|internal error");

    /** Of a request that must have succeeded. */
    JsonNode json() {
        assertEquals(2, status / 100, this::toString);
        return Json.parse(body);
    }

    void assertGives(String lenientJson) {
        assertEquals(Json.parseLeniently(lenientJson), json());
    }

    void assertFails(int expectedStatus, String... fragments) {
        assertEquals(expectedStatus, status, this::toString);
        String message = Json.text(Json.parse(body), "message", "");
        for (String fragment : fragments) {
            assertTrue(message.contains(fragment), () -> "no `" + fragment + "` in: " + body);
        }
        assertFalse(JAVA.matcher(body).find(), body);
    }
}
