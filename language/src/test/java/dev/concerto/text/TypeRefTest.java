package dev.concerto.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypeRefTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            int; Int
            array:array:number; Array<Array<Float>>
            map:bool; Map<String, Bool>
            Result< shop::Item,string >; Result<shop::Item, String>
            (int,(any)); (Int, (Any))
            fn(int); fn(Int) -> Nil
            fn() -> Option<int>; fn() -> Option<Int>
            Array<"a"|"b>">; Array<"a" | "b>">
            """)
    void bothDialectsSpellOneType(String spelling, String canonical) {
        assertEquals(canonical, TypeRef.parse(spelling).toString());
        assertEquals(TypeRef.parse(canonical), TypeRef.parse(spelling));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Array<", "Array<Int", "Map<A B>", "Int>", "array:", "\"open", "\"a\\", "\"a\" | Int"})
    void refusesWhatIsNoType(String text) {
        assertEquals(
                "`" + text + "` is not a type",
                assertThrows(BadInput.class, () -> TypeRef.parse(text)).getMessage());
    }

    @Test
    void refusesAbsurdNesting() {
        String refusal = assertThrows(BadInput.class, () -> TypeRef.parse("array:".repeat(100_000) + "int"))
                .getMessage();
        assertTrue(refusal.endsWith("nests deeper than 300"), refusal);
    }

    @Test
    void anArgumentLeftOutIsAny() {
        assertEquals(TypeRef.ANY, TypeRef.parse("Result<Int>").argument(1));
    }
}
