package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.TypeLiteral;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Concerto's values as a host sees them. */
class GuestValuesTest extends ContextFixture {
    public interface Point {
        long x();

        long sum();
    }

    private static final String POINT = """
            struct Point { x: Int, y: Int }
            impl Point {
                fn sum(self) -> Int { self.x + self.y }
                fn shift(mut self) { self.x += 1; }
            }
            fn main() -> Point { Point { x: 1, y: 2 } }
            """;

    @Test
    void arraysAndMapsAreListsAndMaps() {
        assertEquals(List.of(1, 2), eval("[1, 2]").as(new TypeLiteral<List<Integer>>() {}));
        Value map = eval("let m = {\"a\": [\"x\"], \"len\": []}; m");
        assertEquals(
                Map.of("a", List.of("x"), "len", List.of()), map.as(new TypeLiteral<Map<String, List<String>>>() {}));
        assertEquals(List.of("a", "len"), List.copyOf(map.getMemberKeys()));
        assertFalse(map.hasMember("keys"));
        assertEquals(
                "one",
                eval("let mut m: Map<Int, String> = {}; m[1] = \"one\"; m")
                        .getHashValue(1)
                        .asString());
    }

    @Test
    void valuesAreReadOnly() {
        assertThrows(UnsupportedOperationException.class, () -> eval("[1]").setArrayElement(0, 2));
        assertThrows(
                UnsupportedOperationException.class,
                () -> eval("let m = {\"a\": 1}; m").putHashEntry("a", 2));
        Value point = eval(POINT);
        assertThrows(UnsupportedOperationException.class, () -> point.putMember("x", 2));
        assertFails("read-only", () -> point.invokeMember("shift"));
    }

    @Test
    void aStructListsItsFieldsAndHasItsMethods() {
        Value point = eval(POINT);
        eval("0");
        assertEquals(List.of("x", "y"), List.copyOf(point.getMemberKeys()));
        assertEquals(1, point.as(Point.class).x());
        assertEquals(3, point.as(Point.class).sum());
        assertEquals("Point {x: 1, y: 2}", point.toString());
    }

    @Test
    void anEnumShowsItsVariantAndPayload() {
        Value circle = eval("enum Shape { Circle(Float), Dot } fn main() -> Shape { Shape::Circle(2.5) }");
        assertEquals(Map.of("variant", "Circle", "_0", 2.5), Map.copyOf((Map<?, ?>) circle.as(Map.class)));
    }

    @Test
    void resultsAndOptionsHaveTheirMethods() {
        Value ok = eval("Ok(2)");
        assertTrue(ok.invokeMember("is_ok").asBoolean());
        assertEquals(2, ok.getMember("unwrap").execute().asInt());
        assertEquals(Set.of("value"), ok.getMemberKeys());
        assertEquals("Ok(6)", ok.invokeMember("map", js("n => n * 3")).toString());
        Value err = eval("Err(\"no\")");
        assertEquals("no", err.getMember("error").asString());
        assertEquals(7, err.invokeMember("unwrap_or", 7).asInt());
        assertFails("no", () -> err.invokeMember("unwrap"));
        assertFails("takes 1 argument", () -> err.invokeMember("unwrap_or"));
        assertEquals(1, eval("Some(1)").getMember("value").asInt());
        assertTrue(eval("None").invokeMember("is_none").asBoolean());
    }

    @Test
    void sequencesIterate() {
        Value spread = js("values => [...values].join()");
        assertEquals("1,2,3", spread.execute(eval("1..=3")).asString());
        assertEquals(
                "a",
                spread.execute(eval("use std::collections::Set; let mut s = Set::new(); s.insert(\"a\"); s"))
                        .asString());
        eval("model M { provider: openai, base: \"m\" } fn main() {}");
        Value stream = binding("M").invokeMember("stream", "hi").invokeMember("unwrap");
        assertEquals(
                "[mock response to: hi]",
                js("s => [...s].map(chunk => chunk.text).join('')")
                        .execute(stream)
                        .asString());
    }

    @Test
    void typesAreMetaObjects() {
        Value type = eval(POINT).getMetaObject();
        assertEquals("Point", type.getMetaSimpleName());
        assertTrue(type.isMetaInstance(eval(POINT)));
        assertFalse(type.isMetaInstance(eval("[1]")));
        assertEquals(type, eval(POINT).getMetaObject());
        assertEquals("Float", eval("6.0").getMetaObject().getMetaSimpleName());
        assertEquals("6", eval("6.0").toString());
        assertEquals("String", eval("\"a\"").getMetaObject().getMetaSimpleName());
    }

    @Test
    void anUncaughtErrorCarriesItsValueAndItsFrames() {
        eval("struct Oops { code: Int }\nfn fail() {\n throw Oops { code: 7 };\n}\nfn main() {}");
        PolyglotException error =
                assertFails("Oops {code: 7}", () -> binding("fail").execute());
        assertEquals(
                7, error.getGuestObject().getMember("error").getMember("code").asInt());
        assertEquals("Oops", error.getGuestObject().getMetaObject().getMetaSimpleName());
        assertEquals(3, error.getSourceLocation().getStartLine());
        assertEquals("fail", error.getPolyglotStackTrace().iterator().next().getRootName());
        assertEquals(
                7,
                js("f => { try { f() } catch (e) { return e.error.code } }")
                        .execute(binding("fail"))
                        .asInt());
    }

    @Test
    void anErrorOfTheRuntimeIsAnException() {
        Value error = eval("await emit(\"q\", 1)").getMember("error");
        assertEquals("NoListener", error.getMember("variant").asString());
        assertEquals("EmitError", error.getMetaObject().getMetaSimpleName());
        assertFails(error.getMember("message").asString(), error::throwException);
    }

    @Test
    void javaScriptSeesPlainData() {
        Value value = eval(
                "struct P { tags: Array<String> } fn main() -> Any { return {\"p\": P { tags: [\"a\"] }, \"n\": nil}; }");
        assertEquals(
                "{\"p\":{\"tags\":[\"a\"]},\"n\":null}",
                js("JSON.stringify").execute(value).asString());
        assertEquals(
                "2-4",
                js("xs => xs.map(x => x * 2).join('-')").execute(eval("[1, 2]")).asString());
    }
}
