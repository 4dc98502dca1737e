package dev.concerto.ir;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IrTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"version\": \"0.1.0\"}",
                "\uFEFF \n{ \"types\": [{}], \"version\": 1}",
                "{\"version\": \"0.1.0\", \"cut"
            })
    void anObjectWithAVersionIsIr(String text) {
        assertTrue(IrText.looksLikeIr(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{}",
                "{ let version = 1; }",
                "{\"a\": {\"version\": 1}}",
                "{\"a\": \"version\"}",
                "{\"a\": b}"
            })
    void allElseIsSource(String text) {
        assertFalse(IrText.looksLikeIr(text));
    }
}
