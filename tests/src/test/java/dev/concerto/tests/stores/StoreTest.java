package dev.concerto.tests.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a persistent hashmap keeps between runs, and the ways to ask for one. */
class StoreTest extends StoreFixture {
    private static final String COUNT = "store.set(\"runs\", (store.get(\"runs\") ?? 0) + 1);" + SHOW;
    private static final String IN_MEMORY = "hashmap store: HashMap<String, Int> = HashMap::new();\n";

    private static String resource(String name) throws IOException {
        try (InputStream in = StoreTest.class.getResourceAsStream("/stores/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void everyKindOfValueComesBackWithItsType() throws IOException {
        write("kinds.conc", resource("kinds.conc"));
        Outcome expected = Outcome.printing(resource("kinds.out"));
        assertEquals(expected, concerto("run", "kinds.conc"));
        String saved = Files.readString(folder.resolve("data/kinds.json"));
        assertEquals(expected, concerto("run", "kinds.conc"));
        assertEquals(saved, Files.readString(folder.resolve("data/kinds.json")));
    }

    /** The fixture is what release 0.1.0 wrote. It is never written again: later releases must go on reading it. */
    @Test
    void aFileOfVersion1Opens() throws IOException {
        write("kinds.conc", resource("kinds.conc"));
        write("data/kinds.json", resource("version-1.json"));
        assertEquals(Outcome.printing(resource("kinds.out")), concerto("run", "kinds.conc"));
        assertEquals(resource("version-1.json"), Files.readString(folder.resolve("data/kinds.json")));
    }

    @Test
    void halfASurrogatePairIsKept() {
        String half = "std::json::parse(\"\\\"a\\\\ud83c\\\"\").unwrap()";
        runMain(store("String, String"), "store.set(%s, %s);".formatted(half, half));
        assertEquals(
                Outcome.printing("true\n"),
                runMain(store("String, String"), "println(store.get(%s) == Some(%s));".formatted(half, half)));
    }

    @Test
    void everyChangeIsSavedAlsoThroughViewsWatchersAndTasks() {
        String declarations = COUNTS + "fn add(n: Int) { std::time::sleep(1); store.set(\"task\", n); }\n";
        Outcome first = runMain(declarations, """
                store.set_many({ "a": 1, "b": 2, "c": 3 });
                store.scope("x").set_many({ "a": 4, "b": 5 });
                store.scope("y").scope("z").set("a", 6);
                store.scope("x").clear();
                store.delete("a");
                store.delete("absent");
                store.set("a", 7);
                store.scope("w").set("a", 8);
                store.on_change("w:a", |old, new| store.set("seen", old));
                store.scope("w").clear();
                parallel for n in [9] { add(n) };
                """ + SHOW);
        assertEquals(Outcome.printing("[[b, 2], [c, 3], [y:z:a, 6], [a, 7], [seen, 8], [task, 9]]\n"), first);
        assertEquals(first, runMain(COUNTS, SHOW));
    }

    @Test
    void keysThatAreEqualAreOneEntry() {
        runMain(store("Any, Int"), "store.set(1, 1); store.set({ \"a\": 1, \"b\": 2 }, 2);");
        runMain(store("Any, Int"), "store.set(1.0, 3); store.delete({ \"b\": 2, \"a\": 1 });");
        assertEquals(Outcome.printing("[[1, 3]]\n"), runMain(store("Any, Int"), SHOW));
    }

    @Test
    void aViewOfAHashmapWithIntKeysLoads() {
        runMain(store("Int, Int"), "store.set(1, 1); store.scope(\"v\").set(1, 2);");
        assertEquals(Outcome.printing("[[1, 1], [v:1, 2]]\n"), runMain(store("Int, Int"), SHOW));
    }

    @Test
    void constantsSeeWhatIsLoaded() {
        runMain(COUNTS, COUNT);
        assertEquals(Outcome.printing("1\n"), runMain(COUNTS + "const SIZE: Int = store.len();\n", "println(SIZE);"));
    }

    @Test
    void compiledIrSharesTheFileWithItsSource() {
        runMain(COUNTS, COUNT);
        assertEquals(0, concerto("compile", "main.conc").status());
        assertEquals(Outcome.printing("[[runs, 2]]\n"), concerto("run", "main.conc-ir"));
    }

    @ParameterizedTest
    @CsvSource({"hashmaps, HASH_MAP, hashmap_name", "databases, DB, db_name"})
    void bothDialectsOfIrPersist(String section, String opcode, String operand) {
        String code = "PUSH arg:'k'; %1$s_GET %2$s:'s'; %3$s; PUSH arg:'k'; PUSH arg:5; %1$s_SET %2$s:'s'"
                .formatted(opcode, operand, Ir.PRINT);
        String ir = Ir.module(
                section + ":[{name:'s', key_type:'string', value_type:'int', persistence:'s.json'}],",
                Ir.function("main", code));
        assertEquals(Outcome.printing("None\n"), run(ir));
        assertEquals(Outcome.printing("Some(5)\n"), run(ir));
    }

    @Test
    void theCommandLineSaysWhichHashmapsPersistAndWhere() {
        assertEquals(Outcome.printing("[[runs, 1]]\n"), runMain(IN_MEMORY, COUNT, "--persist", "store=a=b.json"));
        assertEquals(Outcome.printing("[[runs, 2]]\n"), runMain(COUNTS, COUNT, "--persist", "store=a=b.json"));
        assertEquals(Outcome.printing("[[runs, 1]]\n"), runMain(COUNTS, COUNT, "--persist", "store="));
        assertFalse(Files.exists(folder.resolve(FILE)));
        runMain(COUNTS, COUNT, "--persist", "store").assertFails(2, "--persist takes HASHMAP=FILE");
        runMain(COUNTS, COUNT, "--persist", "stor=x").assertFails(1, "no hashmap `stor`", "did you mean `store`");
    }

    @Test
    void eachTestOpensTheFileInTurn() {
        write("main.conc", COUNTS + """
                @test fn writes() { store.set("a", 1); }
                @test fn reads() { assert_eq(store.get("a"), Some(1)); }
                """);
        Outcome outcome = concerto("test", "main.conc");
        assertEquals(0, outcome.status(), outcome::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            store.set_many({ "b": 2, "c": [|| 1] })        # the entry "c": a Function lives only as long as its run
            store.set("b", store)                          # a HashMapRef lives only
            store.set(0.0 / 0.0, 1)                        # a key with a NaN
            let mut v: Any = 0; for _ in 0..300 { v = [v]; } store.set("b", v) # nests deeper than 300
            """)
    void whatCannotBeStoredChangesNothing(String code, String message) throws IOException {
        runMain(store("Any, Any"), "store.set(\"a\", 1);\n" + code + ";").assertFails(1, message, "main.conc:4:");
        assertEquals(HEADER + set("a", "1"), stored());
    }

    @Test
    void theDeepestValueComesBack() {
        String deep = "let mut v: Any = 0; for _ in 0..299 { v = { \"k\": v }; }";
        runMain(store("String, Any"), deep + "store.set(\"a\", v);");
        assertEquals(
                Outcome.printing("true\n"),
                runMain(store("String, Any"), deep + "println(store.get(\"a\") == Some(v));"));
    }

    @Test
    void aValueOfTheWrongTypeNeverGetsIntoTheFile() {
        runMain(COUNTS, "let v: Any = \"one\"; store.set(\"a\", v);").assertFails(1, "expected Int, but got String");
        assertEquals(Outcome.printing("[]\n"), runMain(COUNTS, SHOW));
    }

    @Test
    void twoHashmapsCannotShareAFile() {
        String other = COUNTS.replace("hashmap store", "hashmap other");
        runMain(COUNTS + other, SHOW).assertFails(1, "`store` and `other` are both kept in store.json");
        runMain(COUNTS + other.replace(FILE, "./" + FILE), SHOW).assertFails(1, "another hashmap");
    }

    @Test
    void theCheckerFindsMistakes() {
        runMain(COUNTS.replace(FILE, ""), SHOW).assertFails(1, "main.conc:1:", "one constant string");
        runMain(store("String, Array<fn() -> Int>"), SHOW).assertFails(1, "main.conc:1:", "holds data");
        runMain(IN_MEMORY, "store.with_persistence(\"a\");").assertFails(1, "it belongs in the declaration");
    }
}
