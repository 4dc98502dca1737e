package dev.concerto.compiler.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            let a = 1 +; → expected an expression, found `;`
            let c = (b * 3; → expected `)`
            let a = 1 → expected `;`
            let m = {"a": 1; → expected `,` or `}`
            let if = 1; → the keyword `if`
            println(“hi there”); → curly quote
            let a = 1 – 2; → write `-`
            let café = 1; → cannot contain `é`
            println("open); → unterminated string
            println("${a"); → unterminated interpolation
            println("${a b}"); → expected `}`
            println("\\d"); → unknown escape
            println("\\u{D800}"); → not a Unicode character
            /* open → unterminated comment
            let a = r#"open; → unterminated raw string
            let a = 9223372036854775808; → too large
            let a = 12px; → not a number
            let a = null; → write `nil`
            f(&x); → no references
            i++; → += 1
            i--; → -= 1
            if a { b(); } elif c { d(); } else { e(); } → else if
            if a = 1 { b(); } → write `==`
            if a === 1 { b(); } → write `==`
            if a and b { c(); } → write `&&`
            if a { → never closed
            modle M { base: 1 } → did you mean `model`
            var x = 1; → `let`
            println!("a"); → no macros
            let x = a ? b : c; → if a { b }
            for (let i = 0; i < 3; i++) { f(i); } → no parentheses
            match a { 1 => b(); } → ends with `,`
            fn g(x) { x } → needs a type
            struct S { a Map<K, V>, b: Int } → needs a type
            """)
    void reportsAMistakeOnceAndOnItsLine(String line, String expected) {
        List<String> messages = Trees.messages("fn main() {\n    " + line + "\n    done();\n}\nfn other() {}\n");
        assertEquals(1, messages.size(), messages::toString);
        assertTrue(messages.getFirst().startsWith("2: ") && messages.getFirst().contains(expected), messages::toString);
    }

    @Test
    void goesOnAfterEachMistake() {
        String source = """
                struct Open {
                    a: Int,
                fn first() {
                    let a = [1,
                        2 3,
                    ];
                    match a {
                        1 => ,
                        2 => 3 +,
                    }
                }
                fn (
                """;
        assertEquals(
                List.of("1", "5", "8", "9", "12"),
                Trees.messages(source).stream()
                        .map(message -> message.substring(0, message.indexOf(':')))
                        .toList());
    }

    @Test
    void aPlainStringOfSeveralLinesIsOneMistake() {
        assertEquals(1, Trees.errors("let s = \"one\ntwo\nthree\";\ngo();").size());
    }

    @Test
    void stopsAtAHundredErrors() {
        assertEquals(100, Trees.errors("let = 1;\n".repeat(500)).size());
        assertEquals(100, Trees.errors("~ 1;\n".repeat(500)).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '§', textBlock = """
            §§ → ( → 1 → ) → §§
            §§ → [ → 1 → ] → §§
            §§ → { → 1 → } → §§
            §§ → ! → a → §§ → §§
            §§ → "${ → 1 → }" → §§
            §§ → a ** → 1 → §§ → §§
            §§ → a = → 1 → §§ → §§
            §§ → |a| → 1 → §§ → §§
            §§ → §await § → 1 → §§ → §§
            §§ → mod m { → §§ → } → §§
            §§ → fn f() { → §§ → } → §§
            let a: → A< → B → > → ;
            let → [ → a → ] → = b;
            use → { → a → } → ;
            """)
    void boundsNesting(String before, String open, String middle, String close, String after) {
        assertEquals(List.of(), Trees.messages(before + open.repeat(256) + middle + close.repeat(256) + after));
        List<String> messages = Trees.messages(before + open.repeat(20_000) + middle + close.repeat(20_000) + after);
        assertEquals(1, messages.size());
        assertTrue(messages.getFirst().contains("256 levels"), messages::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            a → + b.c
            a → < B
            a → .f(x.y)
            if a {} → else if b {}
            """)
    void boundsChains(String first, String link) {
        assertEquals(List.of(), Trees.messages("f(" + first + link.repeat(10_000) + ")"));
        assertTrue(Trees.messages(first + link.repeat(10_001)).getFirst().contains("steps long"));
    }

    @Test
    void chainsInsideChainsAddUp() {
        String source = "(".repeat(5) + "a" + (" + a".repeat(9000) + ")").repeat(5);
        assertTrue(Trees.messages(source).getFirst().contains("steps long"));
    }
}
