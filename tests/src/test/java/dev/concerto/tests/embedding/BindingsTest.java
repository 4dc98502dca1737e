package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Calls into a program, and what a host can pass. */
public class BindingsTest extends ContextFixture {
    public enum Size {
        Small,
        Large
    }

    public record Line(String item, double price, Size size, Optional<String> note) {
        public String boom() {
            throw new AssertionError("only components are read");
        }
    }

    @BeforeEach
    void load() {
        eval("""
                enum Size { Small, Large, Exact(Int) }
                struct Line { item: String, price: Float, size: Size, note: Option<String> }
                schema Verdict { label: "yes" | "no" }
                hashmap stock: HashMap<String, Array<Int>> = HashMap::new();
                model Writer { provider: openai, base: "m" }
                const LIMIT: Int = 3;
                pipeline Shout {
                    stage upper(text: String) -> String { text.to_upper() }
                    stage bang(text: String) -> String { text + "!" }
                }
                fn show(value: Any) -> String { "${typeof(value)} ${value}" }
                fn lines(all: Array<Line>) -> String { "${all}" }
                fn judge(verdict: Verdict) -> String { "${verdict}" }
                fn half(n: Float, digits: Int = 2) -> String { "${n / 2.0} ${digits}" }
                fn grow(xs: Array<Int>) -> Array<Int> { let mut ys = xs; ys.push(9); stock.set("kept", ys); ys }
                fn twice(f: fn(Int) -> Int) -> Int { f(f(1)) }
                fn ratio(f: fn(Int) -> Float) -> Float { f(1) / f(2) }
                fn guarded(f: fn() -> Int) -> String { try { "${f()}" } catch { "caught" } }
                fn lend(f: fn(Array<Int>) -> Any) -> Array<Int> { let mut xs = [1]; xs.push(2); f(xs); xs[0] = 5; xs }
                fn main() {}
                """);
    }

    private String call(String function, Object... arguments) {
        return binding(function).execute(arguments).toString();
    }

    @Test
    void declarationsOfAllEvalsAreMembers() {
        eval("fn later() -> Int { 1 } fn half() -> Int { 2 } fn main() {}");
        Set<String> names = context.getBindings("concerto").getMemberKeys();
        assertTrue(names.containsAll(List.of("later", "show", "Shout", "Writer", "stock", "LIMIT")), names::toString);
        assertTrue(names.stream().noneMatch(name -> name.contains("$")), names::toString);
        assertEquals("2", call("half"));
        assertEquals(3, binding("LIMIT").asInt());
        assertNull(binding("missing"));
    }

    @Test
    void pipelinesModelsAndStoresWork() {
        assertEquals("Ok(HI!)", call("Shout", "hi"));
        assertEquals("Ok(HI!)", binding("Shout").invokeMember("run", "hi").toString());
        assertFails("expected String, but got Int 1", () -> call("Shout", 1));
        Value reply = binding("Writer").invokeMember("execute", "hi").invokeMember("unwrap");
        assertEquals("[mock response to: hi]", reply.getMember("text").asString());
        Value stock = binding("stock");
        stock.putHashEntry("a", List.of(1));
        assertEquals("Some([1])", stock.invokeMember("get", "a").toString());
        assertFails("expected Array<Int>", () -> stock.invokeMember("set", "a", "text"));
        assertTrue(stock.removeHashEntry("a"));
        assertEquals(0, stock.getHashSize());
    }

    @Test
    void untypedValuesKeepTheirKind() {
        assertEquals("Int 1", call("show", (byte) 1));
        assertEquals("Float 2", call("show", 2.0));
        assertEquals("Array [1, 2]", call("show", new int[] {1, 2}));
        assertEquals("Array [a]", call("show", Set.of('a')));
        assertEquals("Map {1: [nil]}", call("show", Map.of(1, Collections.singletonList(null))));
        assertEquals("Map {\"a\": [true, 1.5]}", call("show", js("({a: [true, 1.5]})")));
        assertEquals("Map {\"k\": [1]}", call("show", js("new Map([['k', new Set([1])]])")));
        assertEquals("String 1970-01-01T00:00:00Z", call("show", js("new Date(0)")));
    }

    @Test
    void argumentsTakeTheDeclaredTypes() {
        String expected = "[Line {item: tea, price: 2, size: Size::Large, note: None}]";
        assertEquals(expected, call("lines", List.of(new Line("tea", 2, Size.Large, Optional.empty()))));
        assertEquals(expected, call("lines", js("[{item: 'tea', price: 2, size: 'Large', extra: 1}]")));
        assertEquals(
                "[Line {item: a, price: 1, size: Size::Exact(4), note: Some(n)}]",
                call("lines", js("[{item: 'a', price: 1, size: {variant: 'Exact', data: 4}, note: 'n'}]")));
        assertEquals("Verdict {label: yes}", call("judge", Map.of("label", "yes")));
        assertEquals("0.5 2", call("half", 1));
    }

    @Test
    void aMisfitNamesTheParameterAndThePart() {
        assertFails(
                "the argument `all` of `lines` does not fit at `[0].price`: expected Float, but got String \"free\"",
                () -> call("lines", js("[{item: 'a', price: 'free', size: 'Small'}]")));
        assertFails("the field `item` of Line is missing", () -> call("lines", js("[{}]")));
        assertFails("no variant `Larg`", () -> call("lines", js("[{item: 'a', price: 1, size: 'Larg'}]")));
        assertFails("label", () -> call("judge", Map.of("label", "maybe")));
        assertFails("expected Int, but got Float 1.5", () -> call("half", 1, 1.5));
        assertFails("takes 2 arguments, not 3", () -> call("half", 1, 2, 3));
        assertFails("contains itself", () -> call("show", js("const o = {}; o.a = o; o.b = o; o")));
        assertFails("it is a promise", () -> call("show", js("Promise.resolve(1)")));
        assertFails("too large", () -> call("show", js("2n ** 64n + 1n")));
        assertFails("cannot read a java.lang.Object", () -> call("show", new Object()));
    }

    @Test
    void changesNeverCrossTheBoundary() {
        List<Integer> given = new ArrayList<>(List.of(1));
        Value first = binding("grow").execute(given);
        assertEquals(List.of(1), given);
        given.clear();
        assertEquals("[1, 9]", binding("stock").getHashValue("kept").toString());
        assertEquals("[1, 9, 9]", call("grow", first));
        assertEquals("[1, 9]", first.toString());
        assertEquals("[5, 2]", call("lend", js("xs => { globalThis.seen = xs }")));
        assertEquals("1,2", js("seen.join()").asString());
    }

    @Test
    void functionsCrossBothWays() {
        assertEquals("9", call("twice", js("n => n * 3")));
        assertEquals("3", call("twice", (Function<Long, Long>) n -> n + 1));
        assertEquals("0.5", call("ratio", js("async n => n")));
        assertFails("the result of the host's function does not fit", () -> call("twice", js("n => 'a'")));
        assertEquals("caught", call("guarded", js("() => ({get a() { throw new Error('no') }})")));
        assertEquals("caught", call("guarded", js("() => { throw new Error('no') }")));
        assertFails(
                "broken",
                () -> call("twice", (Function<Long, Long>) _ -> {
                    throw new IllegalStateException("broken");
                }));
        assertEquals(5, eval("let k = 4; |n| n + k").execute(1).asInt());
    }

    @Test
    void valuesOfAnotherContextAreCopied() {
        try (Context other = Context.create("concerto")) {
            Value values = other.eval("concerto", "let all: Array<Any> = [Ok(1), Err(2), Some([3]), None]; all");
            assertEquals("Array [Ok(1), Err(2), Some([3]), None]", call("show", values));
        }
    }

    @Test
    void theEmbeddersHostAccessHolds() {
        try (Context closed = Context.create("concerto")) {
            Value size = closed.eval("concerto", "|xs: Any| len(xs)");
            assertFails("allowHostAccess", () -> size.execute(List.of(1)));
            assertEquals(2, size.execute(ProxyArray.fromArray(1, 2)).asInt());
            assertEquals(1, size.execute(ProxyObject.fromMap(Map.of("a", 1))).asInt());
        }
    }
}
