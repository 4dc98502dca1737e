package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** Compiled code takes a global for a constant until it changes. */
class GlobalsTest {
    @Test
    void aSecondEvaluationReadsItsOwnStores() {
        String source = """
                hashmap seen: HashMap<String, Int> = HashMap::new();
                fn main() -> Int { seen.set("n", seen.get("n").unwrap_or(0) + 1); seen.get("n").unwrap() }
                """;
        try (Context context = Context.create("concerto")) {
            assertEquals(1, context.eval("concerto", source).asInt());
            assertEquals(1, context.eval("concerto", source).asInt());
            assertEquals(2, context.getBindings("concerto").invokeMember("main").asInt());
        }
    }
}
