package dev.concerto.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The binding {@code runtime}. */
class RuntimeBindingTest extends ContextFixture {
    private static final String ASK_THREE = """
            fn main() -> Any {
                parallel for n in [1, 2, 3] { std::time::sleep(1); await emit("ask", n) }
            }
            """;
    private static final String ORDERS = """
            struct Order { id: Int, total: Float }
            tool Orders {
                description: "Orders",
                @describe("Finds an order") @param("id", "Its number")
                pub fn find(self, id: Int) -> Result<Order, ToolError> { Err(ToolError::new("own body")) }
            }
            fn main() -> Any { Orders.find(7) }
            """;

    private final Value runtime = binding("runtime");
    private final List<String> heard = new ArrayList<>();

    private ProxyExecutable recorder() {
        return arguments -> heard.add(Arrays.toString(arguments));
    }

    @Test
    void listenersTakeEmitsUntilOff() {
        runtime.invokeMember("on", "a", recorder());
        runtime.invokeMember("on", "a", (Consumer<Object>) _ -> heard.add("second"));
        eval("emit(\"a\", [1]); emit(\"b\", 2);");
        runtime.invokeMember("off", "a");
        eval("emit(\"a\", 3);");
        runtime.invokeMember("on", "*", recorder());
        eval("emit(\"c\", 4);");
        assertEquals(List.of("[[1]]", "second", "[c, 4]"), heard);
        assertEquals("[emit:b] 2\n[emit:a] 3\n", out.toString(UTF_8));
    }

    @Test
    void aFailingListenerIsAWarningAndAFailingAnswerAnErr() {
        runtime.invokeMember("on", "a", js("() => { throw new Error('deaf') }"));
        runtime.invokeMember("on_emit", "b", js("async () => { throw new Error('mute') }"));
        Value result = eval("emit(\"a\", 1); await emit(\"b\", 2)");
        assertEquals("Err(the handler of channel `b` failed: Error: mute)", result.toString());
        assertTrue(err.toString(UTF_8).contains("the handler of channel `a` failed: Error: deaf"), err::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n => n * 2", "async n => { await null; return n * 2 }"})
    void javaScriptAnswersInsideTasks(String handler) {
        runtime.invokeMember("on_emit", "ask", js(handler));
        assertEquals("[Ok(2), Ok(4), Ok(6)]", eval(ASK_THREE).toString());
    }

    @Test
    void oneTasksHandlerSettlesAnothersPromise() {
        runtime.invokeMember("on_emit", "ask", js("""
                const batch = [];
                n => new Promise(resolve => { if (batch.push(resolve) == 3) batch.forEach(each => each('all')) })
                """));
        assertEquals("[Ok(all), Ok(all), Ok(all)]", eval(ASK_THREE).toString());
    }

    @Test
    void javaScriptAsTheCallerGetsAnswersButNoPromise() {
        eval(ASK_THREE);
        Value host =
                js("(concerto, handler) => { concerto.runtime.on_emit('ask', handler); return `${concerto.main()}` }");
        Value bindings = context.getBindings("concerto");
        assertEquals("Ok(1),Ok(2),Ok(3)", host.execute(bindings, js("n => n")).asString());
        assertFails("a promise that nothing can settle", () -> host.execute(bindings, js("async n => n")));
    }

    @Test
    void futuresAreAwaitedSideBySide() {
        AtomicInteger asked = new AtomicInteger();
        CompletableFuture<Object> all = new CompletableFuture<>();
        runtime.invokeMember("on_emit", "ask", (Function<Long, CompletableFuture<Long>>) n -> {
            if (asked.incrementAndGet() == 3) {
                var _ = all.completeAsync(() -> "");
            }
            return all.thenApply(_ -> 6 / (n - 1));
        });
        assertEquals(
                "[Err(the handler of channel `ask` failed: / by zero), Ok(6), Ok(3)]",
                eval(ASK_THREE).toString());
    }

    @Test
    void aJavaHandlerMayCallBackIntoCodeThatWaits() {
        eval("fn slow(n: Int) -> Int { std::time::sleep(2); n + 10 } fn main() {}");
        js("1");
        runtime.invokeMember(
                "on_emit", "ask", (ProxyExecutable) arguments -> binding("slow").execute(arguments[0]));
        assertEquals("[Ok(11), Ok(12), Ok(13)]", eval(ASK_THREE).toString());
    }

    @Test
    void tasksRunInAContextThatTheHostHasEntered() {
        context.enter();
        try {
            assertEquals(
                    "[1, 2]",
                    eval("parallel for n in [1, 2] { std::time::sleep(1); n }").toString());
        } finally {
            context.leave();
        }
    }

    @Test
    void anotherThreadIsRefusedWhileAProgramRuns() {
        Value one = eval("|| 1");
        runtime.invokeMember("on_emit", "ask", (Function<Long, CompletableFuture<Value>>)
                _ -> CompletableFuture.supplyAsync(one::execute));
        assertTrue(eval("await emit(\"ask\", 1)").toString().contains("give each thread its own context"));
    }

    @Test
    void aRegisteredToolReplacesTheBody() {
        assertEquals("Err(own body)", eval(ORDERS).toString());
        runtime.invokeMember("register_tool", "Orders", "find", js("async id => ({id, total: 3})"));
        assertEquals("Ok(Order {id: 7, total: 3})", binding("main").execute().toString());
        runtime.invokeMember("register_tool", "Orders", "find", js("id => { throw new Error('gone') }"));
        assertEquals(
                "Err(`Orders.find` failed: Error: gone)",
                binding("main").execute().toString());
        runtime.invokeMember("register_tool", "Orders", "find", js("id => ({id})"));
        assertFails(
                "the result of `Orders.find` does not fit",
                () -> binding("main").execute());
        assertFails("has no method `fnid`", () -> runtime.invokeMember("register_tool", "Orders", "fnid", recorder()));
    }

    @Test
    void aStandardToolCanBeReplaced() {
        runtime.invokeMember("register_tool", "FileTool", "read", js("path => `text of ${path}`"));
        assertEquals(
                "Ok(text of a)",
                eval("use std::tools::FileTool; FileTool.read(\"a\")").toString());
    }

    @Test
    void metricsCountModelCalls() {
        eval("model M { provider: openai, base: \"m\" } fn main() { let _ = M.execute(\"four\"); }");
        assertEquals(
                "1 4 42 null",
                js("m => `${m.models.M.calls} ${m.total.tokens_in} ${m.total.tokens_out} ${m.total.cost_usd}`")
                        .execute(runtime.invokeMember("metrics"))
                        .asString());
    }

    @Test
    void aScriptImportsTheBindings() {
        try (Context open =
                Context.newBuilder().allowPolyglotAccess(PolyglotAccess.ALL).build()) {
            assertEquals(4, open.eval("js", """
                    Polyglot.eval('concerto', 'fn double(n: Int) -> Int { n * 2 } fn main() {}');
                    Polyglot.import('concerto').double(2)
                    """).asInt());
        }
    }

    @Test
    void wrongUseIsExplained() {
        assertFails("`on(channel, handler)` takes 2 arguments, not 1", () -> runtime.invokeMember("on", "a"));
        assertFails("`handler` of `on` must be a function", () -> runtime.invokeMember("on", "a", 1));
        assertFails("`channel` of `off` must be a string", () -> runtime.invokeMember("off", 1));
        assertFails(
                "did you mean `base_url`",
                () -> runtime.invokeMember("override_connection", "x", Map.of("base_ur", "")));
        assertFails("`timeout`", () -> runtime.invokeMember("override_connection", "x", Map.of("timeout", "long")));
    }
}
