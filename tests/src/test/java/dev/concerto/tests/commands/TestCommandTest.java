package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class TestCommandTest extends CommandFixture {
    @BeforeEach
    void writeTests() {
        write("a.conc", """
                hashmap seen: HashMap<String, Int> = HashMap::new();

                @test("state :: first")
                fn first() {
                    seen.set("a", 1);
                    emit("note", 1);
                    assert_eq(len(test_emits()), 1);
                }

                @test("state :: second")
                fn second() {
                    assert(!seen.has("a"));
                    assert_eq(len(test_emits()), 0);
                }

                @test
                fn sums() {
                    assert_eq(1 + 1, 3);
                }

                @test
                @expect_fail("boom")
                fn explodes() {
                    panic("boom");
                }

                fn main() {
                    println("never");
                }
                """);
    }

    @Test
    void reportsEachTestAndWhereItFailed() {
        assertEquals(new Outcome(1, """
                running 4 tests

                  PASS  state :: first
                  PASS  state :: second
                  FAIL  sums
                  PASS  explodes (expected failure)

                test result: FAILED. 3 passed, 1 failed

                failures:
                  sums -- assertion failed: 2 != 3
                    at a.conc:18:5
                """, ""), concerto("test", "a.conc"));
    }

    @Test
    void filtersAndKeepsQuiet() {
        assertEquals(
                Outcome.printing("test result: ok. 2 passed, 0 failed\n"),
                concerto("test", "a.conc", "--filter", "state ::", "--quiet"));
    }

    @Test
    void debugShowsTheLine() {
        assertTrue(concerto("test", "a.conc", "--debug").out().contains("18 |     assert_eq(1 + 1, 3);"));
    }

    @Test
    void saysWhenThereIsNothingToRun() {
        assertEquals(
                new Outcome(1, "no test matches `zzz`; a.conc has 4 tests\n", ""),
                concerto("test", "a.conc", "--filter", "zzz"));
        write("b.conc", "fn main() {}");
        assertEquals(Outcome.printing("b.conc has no tests\n"), concerto("test", "b.conc"));
    }

    @Test
    void anExpectedFailureMustHappenWithItsMessage() {
        write(
                "b.conc",
                "@test @expect_fail fn calm() {}\n@test @expect_fail(\"boom\") fn other() { panic(\"bang\"); }");
        String out = concerto("test", "b.conc").out();
        assertTrue(out.contains("calm -- expected failure but test passed\n"), out);
        assertTrue(out.contains("other -- expected a failure with \"boom\", got: "), out);
    }

    @Test
    void compileErrorsAndWarningsAppearOnce() {
        write("b.conc", "@test fn a() { let idle = 1; }\n@test fn b() {}");
        assertEquals(
                1,
                concerto("test", "b.conc")
                        .err()
                        .lines()
                        .filter(line -> line.startsWith("warning"))
                        .count());
        write("b.conc", "@test fn a() { missing(); }");
        concerto("test", "b.conc").assertFails(1, " --> b.conc:1:16");
    }

    @Test
    void compiledTestsRunToo() {
        concerto("compile", "a.conc").assertFails(0);
        assertEquals(concerto("test", "a.conc"), concerto("test", "a.conc-ir"));
    }

    @Test
    void junitXmlSurvivesAnyText() throws Exception {
        write("b.conc", "@test(\"<a> & \\\"b\\\"\") fn odd() { assert(false, \"x\\n]]>\\0\"); }\n@test fn fine() {}");
        assertEquals(1, concerto("test", "b.conc", "--junit", "report.xml").status());
        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report.xml").toFile());
        assertEquals("2", attribute(report, "testsuite", "tests"));
        assertEquals("1", attribute(report, "testsuite", "failures"));
        assertEquals("<a> & \"b\"", attribute(report, "testcase", "name"));
        assertEquals("assertion failed: x\n]]>\uFFFD", attribute(report, "failure", "message"));
    }

    private static String attribute(Document document, String tag, String name) {
        return ((Element) document.getElementsByTagName(tag).item(0)).getAttribute(name);
    }

    @Test
    void onlyLiveReachesAProviderAndAMockStaysInItsTest() throws IOException {
        try (ChatServer server = new ChatServer()) {
            write(
                    "Concerto.toml",
                    ProjectTest.MANIFEST + "[connections.own]\nprovider = 'custom'\nbase_url = '" + server.url()
                            + "'\n");
            write("src/main.conc", """
                    model M { provider: own, base: "small" }
                    @test fn mocked() { mock M { response: "canned" } println(M.execute("hi").unwrap().text); }
                    @test fn plain() { println(M.execute("hi").unwrap().text); }
                    """);
            assertTrue(concerto("test").out().contains("canned\n  PASS  mocked\n[mock response to: hi]\n"));
            assertEquals(0, server.requests.size());
            server.willSay("{role:'assistant', content:'real'}");
            assertTrue(concerto("test", "--live").out().contains("canned\n  PASS  mocked\nreal\n"));
            assertEquals(1, server.requests.size());
        }
    }
}
