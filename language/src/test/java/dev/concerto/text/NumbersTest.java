package dev.concerto.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "6.0, 6",
        "-0.0, -0",
        "0.1, 0.1",
        "1e21, 1000000000000000000000",
        "1.5e-7, 0.00000015",
        "Infinity, inf",
        "-Infinity, -inf",
        "NaN, NaN"
    })
    void displaysWithoutAnExponent(double value, String text) {
        assertEquals(text, Numbers.display(value));
    }

    @Test
    void everyFloatReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Double value = Double.longBitsToDouble(random.nextLong());
            assertEquals(value, Numbers.parseFloat(Numbers.display(value)));
        }
    }

    @ParameterizedTest
    @CsvSource({"+7, 7", "-9223372036854775808, -9223372036854775808", "9223372036854775808,", "'',", "-,", "1.0,", "٣,"
    })
    void parsesOnlyPlainIntegers(String text, Long value) {
        assertEquals(value, Numbers.parseInt(text));
    }

    @ParameterizedTest
    @CsvSource({"1., 1", ".5, 0.5", "-2E3, -2000", "INF, Infinity", ".,", "1f,", "0x1p3,", "' 1',"})
    void parsesFloatsWithoutJavasExtras(String text, Double value) {
        assertEquals(value, Numbers.parseFloat(text));
    }

    @Test
    void aMillionDigitsDoNotStallTheParser() {
        assertNull(Numbers.parseFloat("1".repeat(1_000_000) + "x"));
    }
}
