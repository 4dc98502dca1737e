package dev.concerto.compiler.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MutatedSourceTest {
    private static final String PROGRAM = """
            use std::{json::{parse as read, *}, math};
            /// A reply.
            @partial pub schema Reply<T> { kind: "a" | "b" = "a", body?: Array<T>, }
            enum Step { Stop, Go(Int, (Float, Bool)), Turn { by: Float } }
            trait Named { fn name(self) -> String; }
            impl<T: Named> Named for Reply<T> { fn name(self) -> String { r#"raw"# } }
            model Writer { provider: local, retry_policy: { max_attempts: 0x3 } }
            tool Clock impl Named { description: 'time', ticks: Int = 0, @describe("x") pub fn tick(mut self) {} }
            hashmap seen: HashMap<String, Int> = HashMap::new();
            pipeline Flow(text: String) -> Int { stage a = text; stage b(x: Any) -> Int { 1 } }
            mod inner { pub const LIMIT: Int = -1; type F = fn(Int) -> Int; }
            async fn main() {
                /* a /* nested */ comment */
                let [first, ..rest] = [1.5e3, 2 ** 3 as Float];
                mock Writer { response: \"""
                    Line ${first + "${rest[0..1]}"} \\u{41}
                    \""" }
                'outer: for (i, Step::Turn { by, .. }) in steps { if i > 1 { break 'outer; } else { continue } }
                let r = try { await Writer.execute_with_schema<Reply<Int>>("p", n: 1)? } catch AgentError(e) { throw e };
                match r { n @ 1..=5 | 7 if n > 2 => {} _ => return race (a.0.1, parallel for x in xs { x }), }
                listen Agent.execute(p) { "m" => |m: Reply| { Point { x, ..m } |> f() ?? nil } }
            }
            """;
    private static final List<String> PIECES = List.of(
            "{", "}", "(", ")", "[", "]", "<", ">", "\"", "'", "\"\"\"", "${", "\\", "\n", ";", ",", ":", "..", "|",
            "@", "/*", "r#", "“", "😀", " fn ", " let ", "0x");

    @Test
    void everyMutationGivesATreeAndErrorsThatLieInTheFile() {
        Trees.parse(PROGRAM);
        var random = new Random(3);
        for (int round = 0; round < 4000; round++) {
            var text = new StringBuilder(PROGRAM);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                mutate(text, random);
            }
            check(text.toString());
        }
    }

    @Test
    void soDoesEveryBeginningOfAProgram() {
        for (int length = 0; length < PROGRAM.length(); length++) {
            check(PROGRAM.substring(0, length));
        }
    }

    private static void mutate(StringBuilder text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(12));
        switch (random.nextInt(3)) {
            case 0 -> text.delete(from, to);
            case 1 -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
            default -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        }
    }

    private static void check(String source) {
        for (Diagnostic error : Trees.errors(source)) {
            Range range = error.range();
            assertTrue(0 <= range.start() && range.start() <= range.end() && range.end() <= source.length(), source);
        }
    }
}
