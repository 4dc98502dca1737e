package dev.concerto.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static String reason(String text) {
        return assertThrows(InvalidJson.class, () -> Json.parse(text)).getMessage();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"z\":[1,2.0,null],\"a\":{}}", "\"é\\n\\\"🎻\"", "-9223372036854775808", "1.0e300", "[true,[]]"
            })
    void writesWhatItRead(String text) {
        assertEquals(text, Json.write(Json.parse(text)));
    }

    @Test
    void anIntegerBeyond64BitsIsAFloat() {
        assertTrue(Json.parse("9223372036854775807").isIntegralNumber());
        assertTrue(Json.parse("9223372036854775808").isFloatingPointNumber());
    }

    @Test
    void indentsButKeepsEmptyContainersOnOneLine() {
        assertEquals(
                "{\n  \"a\": [\n    1\n  ],\n  \"b\": {}\n}",
                new JsonWriter(2).tree(Json.parse("{\"a\":[1],\"b\":{}}")).toString());
    }

    @Test
    void writesNumbersThatJsonLacksAsNull() {
        assertEquals("null", new JsonWriter(0).number(Double.NaN).toString());
    }

    @Test
    void wantsExactlyOneValue() {
        assertTrue(reason(" ").startsWith("there is no value"));
        assertTrue(reason("{} {}").startsWith("there is more text after the value"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "[1,", "[1}", "]", "{\"a\":NaN}", "// c\n1", "'a'", "[01]", "+1", "\"\n\"", "\u001e1"})
    void messagesHoldNoAdviceForProgrammersOfTheParser(String text) {
        String reason = reason(text);
        assertFalse(
                Pattern.compile("Feature|Source|REDACTED|enabl").matcher(reason).find(), reason);
    }

    @Test
    void aRefusalNamesTheLine() {
        String message = assertThrows(InvalidJson.class, () -> Json.parse("[\n1,\n?]"))
                .in("f.json")
                .getMessage();
        assertTrue(message.matches("f\\.json:3:\\d: invalid JSON: unexpected character.*"), message);
    }

    @Test
    void refusesAbsurdNestingAndNumbers() {
        assertTrue(reason("[".repeat(1_000_000)).startsWith("nesting is deeper than 1000"));
        assertTrue(reason("9".repeat(1_000_000)).contains("a number is too long"));
    }

    @Test
    void leniencyStopsAtAmbiguity() {
        assertEquals(Json.parse("{\"a\":[\"x\"]}"), Json.parseLeniently("{a: ['x',], /* note */}"));
        assertThrows(InvalidJson.class, () -> Json.parseLeniently("{a: 1, a: 2}"));
    }
}
