package dev.concerto.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.tests.fixtures.ServedProjectFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelPolicyTest extends ServedProjectFixture {
    private static final String ASK = "fn main() { println(Guide.execute(\"Hello\")?.text); }\n";
    private static final String FAILING_TOOL = """
            tool Stock {
                description: "The warehouse",
                @describe("Counts an item")
                pub fn count(self) -> Result<Int, ToolError> { println("counting"); Err(ToolError::new("locked")) }
            }
            model Guide { provider: local, tools: [Stock] }
            """;
    private static final String COUNT =
            "{tool_calls:[{id:'c1', type:'function', function:{name:'count', arguments:'{}'}}]}";

    private List<String> modelsAsked() {
        return server.requests.stream()
                .map(request -> request.body().path("model").asString())
                .toList();
    }

    @Test
    void fallbacksAreTriedInOrder() {
        server.willSay("{refusal:'No.'}");
        server.willSay("{refusal:'No.'}");
        willAnswer("third");
        assertEquals(Outcome.printing("third\n"), runSource("""
                model B { provider: local, base: "b" }
                model C { provider: local, base: "c" }
                model Guide { provider: local, fallback: [B, C] }
                """ + ASK));
        assertEquals(List.of("small", "b", "c"), modelsAsked());
    }

    @Test
    void fallbacksThatNameEachOtherAreTriedOnce() {
        runSource("""
                model B { provider: local, base: "b", fallback: [Guide] }
                model Guide { provider: local, fallback: [B] }
                """ + ASK).assertFails(1, "its fallback 'B' failed too");
        assertEquals(List.of("small", "b"), modelsAsked());
    }

    @Test
    void aCachedModelIsAskedOnceForEachPrompt() {
        willAnswer("one", "two");
        assertEquals(Outcome.printing("one\ntwo\none\n"), runSource("@cache(ttl_seconds: 3600)\n" + GUIDE + """
                fn main() {
                    for prompt in ["a", "b", "a"] { println(Guide.execute(prompt)?.text); }
                }
                """));
    }

    @Test
    void aLoggedModelEmitsItsExchange() {
        willAnswer("Hi there");
        String out = runSource("@log\n" + GUIDE + ASK).out();
        assertTrue(out.matches("\\[emit:model:log] .*Hello.*Hi there}\nHi there\n"), out);
    }

    @Test
    void aToolsErrorGoesBackToTheModel() {
        server.willSay(COUNT);
        willAnswer("Sorry");
        assertEquals(Outcome.printing("counting\nSorry\n"), runSource(FAILING_TOOL + ASK, "--quiet"));
        String told = server.requests.getLast().body().at("/messages/2/content").asString();
        assertTrue(told.contains("locked"), told);
    }

    private static String deciding(String action) {
        return FAILING_TOOL + ASK + """
                impl Guide {
                    fn on_tool_error(self, name: String, error: ToolError) -> ToolErrorAction { ToolErrorAction::%s }
                }
                """.formatted(action);
    }

    @Test
    void aHookCanRetryATool() {
        server.willSay(COUNT);
        willAnswer("Sorry");
        assertEquals(Outcome.printing("counting\n".repeat(3) + "Sorry\n"), runSource(deciding("Retry(2)"), "--quiet"));
    }

    @Test
    void aHookCanFailTheCall() {
        server.willSay(COUNT);
        runSource(deciding("Fail")).assertFails(1, "the tool 'Stock", "locked");
        assertEquals(1, server.requests.size());
    }

    @Test
    void aDisabledToolIsNeitherOfferedNorRun() {
        server.willSay(COUNT);
        willAnswer("Sorry");
        assertEquals(Outcome.printing("Sorry\n"), runSource(FAILING_TOOL + ASK, "--quiet", "--disable-tool", "Stock"));
        assertFalse(server.requests.getFirst().body().has("tools"));
    }

    @Test
    void aKeyIsHiddenInOutputLogsAndErrors() {
        Outcome run = runSource(GUIDE + """
                fn main() {
                    let key = std::env::get("GUIDE_KEY") ?? "";
                    println("printed ${key}");
                    emit("emitted", key);
                    std::log::warn("logged ${key}");
                    panic("thrown ${key}");
                }
                """);
        run.assertFails(1, "logged", "thrown");
        assertTrue(run.out().contains("printed"), run.out());
        assertFalse(run.toString().contains(KEY), run.toString());
    }

    @Test
    void aKeyCanComeFromAnEnvFile() {
        environment.remove("GUIDE_KEY");
        write("keys.env", "GUIDE_KEY=" + KEY + "\n");
        willAnswer("Hi");
        assertEquals(Outcome.printing("Hi\n"), runSource(GUIDE + ASK, "--env", "keys.env"));
        assertEquals("Bearer " + KEY, server.requests.getFirst().authorization());
    }
}
