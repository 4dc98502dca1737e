package dev.concerto.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    private static final List<String> NAMES = List.of("print", "point", "length", "x", "$loop", "std::math::abs");

    @ParameterizedTest
    @CsvSource({
        "lenght, length",
        "LENGTH, length",
        "paint, point",
        "std::math::ab5, std::math::abs",
        "y,",
        "loop,",
        "banana,"
    })
    void suggestsOnlyWhatIsNear(String name, String nearest) {
        assertEquals(nearest, Suggestions.nearest(name, NAMES));
    }

    @Test
    void aHintEndsAMessage() {
        assertEquals("; did you mean `print`?", Suggestions.hint("pritn", NAMES));
        assertEquals("", Suggestions.hint("banana", NAMES));
    }
}
