package dev.concerto.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;

/** How a command ended. */
record Outcome(int status, String out, String err) {
    static Outcome printing(String out) {
        return new Outcome(0, out, "");
    }

    /** Asserts the status, that standard error holds each fragment, and that it holds nothing of Java. */
    void assertFails(int expectedStatus, String... fragments) {
        assertEquals(expectedStatus, status, this::toString);
        for (String fragment : fragments) {
            assertTrue(err.contains(fragment), () -> "no `" + fragment + "` in: " + err);
        }
        assertFalse(
                Pattern.compile("\\.java:\\d|java\\.lang|internal error")
                        .matcher(err)
                        .find(),
                err);
    }
}
