package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What one evaluation sees of those before it. */
class LaterEvalsTest {
    private final Context context = Context.create("concerto");

    @AfterEach
    void close() {
        context.close();
    }

    private String eval(String source) {
        return context.eval("concerto", source).toString();
    }

    @Test
    void declarationsAloneGiveNil() {
        assertTrue(context.eval("concerto", "fn one() -> Int { 1 }").isNull());
        assertEquals("3", eval("one() + 2"));
    }

    @Test
    void typesMethodsAndTheirChecksCarryOver() {
        eval("struct P { x: Int } enum Side { Left, Right(Int) } fn origin() -> P { P { x: 0 } }");
        eval("impl P { fn moved(self, by: Int) -> P { P { x: self.x + by } } }");
        assertEquals("5", eval("match Side::Right(5) { Side::Right(n) => origin().moved(n).x, Side::Left => 0 }"));
        PolyglotException error = assertThrows(PolyglotException.class, () -> eval("\n origin().moved(\"far\")"));
        assertTrue(error.isSyntaxError());
        assertEquals("\"far\"", error.getSourceLocation().getCharacters().toString());
    }

    @Test
    void storesAndConstantsAreTheSameOnes() {
        eval("""
                hashmap seen: HashMap<String, Int> = HashMap::new();
                fn count() -> Int { seen.set("n", seen.get("n").unwrap_or(0) + 1); seen.get("n").unwrap() }
                const FIRST: Int = count();
                """);
        assertEquals("[1, 2]", eval("[FIRST, count()]"));
        assertEquals("[1, 3]", eval("[FIRST, count()]"));
        assertEquals(
                4, context.getBindings("concerto").getMember("count").execute().asInt());
        assertEquals("Some(4)", eval("seen.get(\"n\")"));
    }

    @Test
    void aNewDeclarationHidesAnOldOneFromLaterTextsOnly() {
        eval("fn base() -> Int { 1 } fn main() { std::string::parse_int(\"1\")?; }");
        eval("fn twice() -> Int { base() * 2 }");
        eval("fn base() -> String { \"new\" }");
        assertEquals("new 2", eval("\"${base()} ${twice()}\""));
        assertEquals("2", eval("fn main() -> Int { twice() }"));
    }

    @Test
    void aFunctionMayHideABuiltIn() {
        assertEquals("2", eval("len([1, 2])"));
        eval("fn len(_items: Array<Int>) -> Int { 99 }");
        assertEquals("99", eval("len([1, 2])"));
    }

    @Test
    void functionsOfIrAreSeenToo() {
        eval("""
                {"version": "0.1.0", "functions": [{"name": "negated", "params": [{"name": "n", "type": "Int"}],
                  "instructions": [{"op": "LOAD_LOCAL", "name": "n"}, {"op": "NEG"}, {"op": "RETURN"}]}]}
                """);
        assertEquals("[1, 2]", eval("[negated(1), negated(2)].map(negated)"));
    }

    @Test
    void anErrorInAnEarlierFunctionHasThatTextsPlace() {
        eval("\n\nfn broken(n: Int) -> Int { n / 0 }");
        assertEquals(
                "n / 0",
                assertThrows(PolyglotException.class, () -> eval("broken(1)"))
                        .getSourceLocation()
                        .getCharacters()
                        .toString());
    }

    @Test
    void contextsOfOneEngineEachSeeTheirOwn() {
        try (Engine engine = Engine.create();
                Context first = Context.newBuilder("concerto").engine(engine).build();
                Context second = Context.newBuilder("concerto").engine(engine).build()) {
            first.eval("concerto", "fn who() -> Int { 1 }");
            assertEquals(1, first.eval("concerto", "who()").asInt());
            assertTrue(assertThrows(PolyglotException.class, () -> second.eval("concerto", "who()"))
                    .isSyntaxError());
            second.eval("concerto", "fn who() -> Int { 2 }");
            assertEquals(2, second.eval("concerto", "who()").asInt());
            assertEquals(1, first.eval("concerto", "who()").asInt());
        }
    }
}
