package dev.concerto.tests.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** {@code run --inspect}, over a real WebSocket. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InspectorTest extends Debuggee {
    private static final String ITEMS = "items=Array [Item {name: tea, cents: 300}, Item {name: jam, cents: 450}]";

    private static final String ROUND = "block{item=Item Item {name: tea, cents: 300}, net=250}";

    private DevTools tools;

    private void attach(String file) throws Exception {
        start("run", "--inspect=0", "--quiet", file);
        tools = new DevTools(awaitError("Debugger listening on (ws://127\\.0\\.0\\.1:\\S+)"));
    }

    private int line(String comment) throws IOException {
        return lineOf(SHOP, comment);
    }

    private void runTo(String file, String comment) throws Exception {
        String breakpoint = tools.breakAt(file, lineOf(file, comment), "");
        assertEquals(lineOf(file, comment), tools.resume());
        tools.send("Debugger.removeBreakpoint", Map.of("breakpointId", breakpoint));
    }

    @Test
    void aReplayIsDebuggedAgainstTheSourcesInItsJournal() throws Exception {
        start("run", "--quiet", "--journal", "shop.journal", SHOP);
        assertEquals(SHOP_OUTPUT, output());
        int inModule = lineOf("prices.conc", "in module");
        Files.delete(folder.resolve("prices.conc"));

        start("replay", "--inspect=0", "shop.journal");
        tools = new DevTools(awaitError("Debugger listening on (ws://127\\.0\\.0\\.1:\\S+)"));
        assertEquals(line("first"), tools.line(0));
        String breakpoint = tools.breakAt("prices.conc", inModule, "");
        assertEquals(inModule, tools.resume());
        assertEquals("true", tools.evaluate("cents > 0 && std::time::now_ms() > 0"));
        tools.send("Debugger.removeBreakpoint", Map.of("breakpointId", breakpoint));
        tools.finish();
        assertEquals(SHOP_OUTPUT, output());
    }

    @Test
    void anImportedProgramIsDebuggedInItsOwnSource() throws Exception {
        Files.writeString(folder.resolve("sum.ags"), """
                fn add(a: num, b: num) -> num {
                    return a + b // adds
                }
                let items = [1, 2]
                emit add(items[0], items[1])
                """);
        attach("sum.ags");
        assertEquals(4, tools.line(0));
        assertEquals(5, tools.go("Debugger.stepOver"));
        assertEquals(List.of("local{items=Cell [1, 2]}"), tools.scopes(0));
        runTo("sum.ags", "adds");
        assertEquals(List.of("add", "main"), tools.stack());
        assertEquals("true", tools.evaluate("a < b"));
        tools.finish();
        assertEquals("3\n", output());
    }

    @Test
    void waitsAtTheFirstStatementAndSteps() throws Exception {
        attach(SHOP);
        assertEquals(line("first"), tools.line(0));
        assertEquals(line("second"), tools.go("Debugger.stepOver"));
        assertEquals(line("calls total"), tools.go("Debugger.stepOver"));
        assertEquals(line("total starts"), tools.go("Debugger.stepInto"));
        for (String comment : List.of("loop head", "in loop", "adds", "loop head", "in loop")) {
            assertEquals(line(comment), tools.go("Debugger.stepOver"), comment);
        }
        assertEquals(lineOf("prices.conc", "in module"), tools.go("Debugger.stepInto"));
        assertEquals(List.of("prices::net", "total", "main"), tools.stack());
        assertEquals(List.of(line("in loop"), line("calls total")), List.of(tools.line(1), tools.line(2)));
        assertEquals("400", tools.evaluate("cents - discount()"));
        assertEquals(line("in loop"), tools.go("Debugger.stepOut"));
        assertEquals(line("calls total"), tools.go("Debugger.stepOut"));
        assertEquals(line("after total"), tools.go("Debugger.stepOver"));
        tools.finish();
        assertEquals(SHOP_OUTPUT, output());
    }

    @Test
    void showsBlockScopesAndExpandsValues() throws Exception {
        attach(SHOP);
        assertEquals(List.of("local{}"), tools.scopes(0));
        runTo(SHOP, "adds");
        assertEquals(List.of(ROUND, "local{" + ITEMS + ", sum=0}"), tools.scopes(0));
        assertEquals(List.of("local{" + ITEMS + "}"), tools.scopes(1));
        JsonNode jam =
                tools.properties(tools.evaluation(1, "items").path("result")).get("1");
        assertEquals("450", DevTools.shown(tools.properties(jam).get("cents")));
        runTo(SHOP, "shadowed");
        assertEquals(List.of("block{due=hidden}", "local{" + ITEMS + ", due=650, factor=2}"), tools.scopes(0));
        assertEquals("hidden", tools.evaluate("due"));
    }

    @Test
    void stopsInClosuresTasksToolsAndStages() throws Exception {
        attach(SHOP);
        runTo(SHOP, "in closure");
        assertEquals(List.of("<closure>", "main"), tools.stack());
        assertEquals("600", tools.evaluate("item.cents * factor"));
        tools.breakAt(SHOP, line("in task"), "item.name == \"jam\"");
        assertEquals(line("in task"), tools.resume());
        assertEquals("jam: 450", tools.evaluate("item.label()"));
        runTo(SHOP, "in tool");
        assertEquals("Till::ring", tools.stack().getFirst());
        runTo(SHOP, "in stage");
        assertEquals(List.of("local{cents=651}"), tools.scopes(0));
        tools.finish();
        assertEquals(SHOP_OUTPUT, output());
    }

    @Test
    void changesVariablesAndStores() throws Exception {
        attach(SHOP);
        runTo(SHOP, "total ends");
        tools.send(
                "Debugger.setVariableValue",
                Map.of(
                        "scopeNumber",
                        0,
                        "variableName",
                        "sum",
                        "newValue",
                        Map.of("value", 1234),
                        "callFrameId",
                        tools.frame(0).path("callFrameId").asString()));
        tools.evaluate("items[0].cents = 1");
        assertEquals("1", tools.evaluate("items[0].cents"));
        assertEquals("300", DevTools.shown(tools.evaluation(1, "items[0].cents").path("result")));
        tools.evaluate("stock.set(\"tea\", stock.get(\"tea\").unwrap() + 1)");
        assertEquals("Option Some(8)", tools.evaluate("stock.get(\"tea\")"));
        runTo(SHOP, "shadowed");
        tools.evaluate("factor = total(items) / 130");
        tools.finish();
        assertEquals("hidden\n1234 [1500, 2250] [tea, jam] 1230\n", output());
    }

    @Test
    void aWrongExpressionLeavesTheProgramAsItWas() throws Exception {
        attach(SHOP);
        runTo(SHOP, "after total");
        assertEquals(
                "error: there is no name `dew`",
                failure("dew + 1").lines().findFirst().orElseThrow());
        assertEquals("index 9 is out of range: the length is 2", failure("items[9]"));
        assertTrue(failure("std::fs::write_file(\"made\", \"\")").contains("cannot call a model, wait"));
        assertFalse(Files.exists(folder.resolve("made")));
        assertTrue(failure("std::time::sleep(1)").contains("cannot call a model, wait"));
        assertTrue(tools.evaluation(0, "1 +").has("exceptionDetails"));
        tools.finish();
        assertEquals(SHOP_OUTPUT, output());
    }

    @Test
    void anExpressionReadsAPersistentHashmapAndCannotChangeIt() throws Exception {
        Files.writeString(folder.resolve("kept.conc"), """
                hashmap kept: HashMap<String, Int> = HashMap::new().with_persistence("kept.json");
                fn main() {
                    kept.set("a", 1);
                    println(kept.keys()); // stored
                }
                """);
        attach("kept.conc");
        runTo("kept.conc", "stored");
        String saved = Files.readString(folder.resolve("kept.json"));
        assertEquals("1", DevTools.shown(tools.evaluation(0, "kept.len()").path("result")));
        assertTrue(failure("kept.set(\"b\", 2)").contains("touch a file"));
        assertEquals(saved, Files.readString(folder.resolve("kept.json")));
        tools.finish();
        assertEquals("[a]\n", output());
    }

    private String failure(String expression) throws Exception {
        JsonNode reply = tools.evaluation(0, expression);
        assertTrue(reply.has("exceptionDetails") && !reply.toString().contains("dev.concerto"), reply::toString);

        return DevTools.shown(reply.path("result"));
    }

    @ParameterizedTest
    @CsvSource({"all, thrown", "uncaught, panics"})
    void pausesOnErrors(String state, String firstStop) throws Exception {
        Files.writeString(folder.resolve("errors.conc"), """
                fn risky() -> Result<Int, String> {
                    throw "no"; // thrown
                }
                fn main() {
                    let missing: Option<Int> = None;
                    let zero = risky().unwrap_or(0);
                    println((missing ?? 1) / zero); // panics
                }
                """);
        attach("errors.conc");
        tools.send("Debugger.setPauseOnExceptions", Map.of("state", state));
        assertEquals(lineOf("errors.conc", firstStop), tools.resume());
        assertEquals("exception", tools.pause.path("reason").asString());
        tools.leave();
        assertEquals("division by zero", awaitError("error: (.*)"));
        assertEquals(1, status());
    }

    @Test
    void pausesALoopThatGraalHasCompiled() throws Exception {
        Files.writeString(folder.resolve("spin.conc"), """
                let unread = "kept";
                let mut turns = 0;
                while turns >= 0 {
                    turns += 1;
                    if turns == 20000000 { println("hot"); }
                }
                println("out");
                """);
        attach("spin.conc");
        tools.send("Debugger.resume", Map.of());
        tools.event("Runtime.consoleAPICalled");
        tools.go("Debugger.pause");
        assertEquals("kept true", tools.evaluate("\"${unread} ${turns >= 20000000}\""));
        tools.evaluate("turns = -5");
        tools.finish();
        assertEquals("hot\nout\n", output());
    }

    @Test
    void debugsIrAgainstItsSource() throws Exception {
        start("compile", SHOP);
        assertEquals(0, status());
        attach("shop.conc-ir");
        runTo(SHOP, "adds");
        assertEquals(ROUND, tools.scopes(0).getFirst());
        assertEquals("900 Some(7)", tools.evaluate("\"${net + total(items)} ${stock.get(\"tea\")}\""));
    }

    @Test
    void debugsIrAgainstItsListingWhenTheSourceIsMissing() throws Exception {
        start("compile", SHOP);
        assertEquals(0, status());
        Files.delete(folder.resolve(SHOP));
        attach("shop.conc-ir");
        tools.go("Debugger.stepOver");
        JsonNode script = tools.frame(0).path("location").path("scriptId");
        String listing = tools.send("Debugger.getScriptSource", Map.of("scriptId", script.asString()))
                .path("scriptSource")
                .asString();
        assertTrue(listing.lines().toList().get(tools.line(0) - 1).matches(" *\\d+ +LOAD_GLOBAL +stock.*"), listing);
        assertEquals(List.of("local{" + ITEMS + "}"), tools.scopes(0));
    }

    @Test
    void stepsByLineInIrThatHasOnlySpans() throws Exception {
        Files.writeString(folder.resolve("old.conc"), "fn main() {\n    let a = 1;\n    println(a);\n}\n");
        Files.writeString(folder.resolve("old.conc-ir"), """
                {"version": "0.1.0", "source_file": "old.conc", "functions": [{"name": "main", "instructions": [
                  {"op": "PUSH", "arg": 1, "span": [2, 13]}, {"op": "STORE_LOCAL", "name": "a", "span": [2, 5]},
                  {"op": "PUSH", "arg": 2, "span": [2, 13]}, {"op": "STORE_LOCAL", "name": "$tmp_0", "span": [2, 5]},
                  {"op": "LOAD_LOCAL", "name": "a", "span": [3, 13]},
                  {"op": "CALL", "name": "println", "argc": 1, "span": [3, 5]}]}]}
                """);
        attach("old.conc-ir");
        assertEquals(List.of(2, 3), List.of(tools.line(0), tools.go("Debugger.stepOver")));
        assertEquals(List.of("local{a=1}"), tools.scopes(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--inspect", "--dap"})
    void aBusyPortIsOneLine(String flag) throws Exception {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            start("run", flag + "=" + busy.getLocalPort(), SHOP);
            assertTrue(remainingErrors().matches("error: cannot listen on 127.0.0.1:\\d+: .*" + flag + "=PORT"));
            assertEquals(1, status());
        }
    }

    @Test
    void aCompileErrorNeedsNoDebugger() throws Exception {
        Files.writeString(folder.resolve("bad.conc"), "fn main() { nothing(); }");
        start("run", "--inspect=0", "bad.conc");
        assertTrue(remainingErrors().startsWith("error: there is no function `nothing`"));
        assertEquals(1, status());
    }

    @Test
    void aWrongAddressIsWrongUsage() throws Exception {
        start("run", "--inspect=localhost:80", SHOP);
        assertTrue(remainingErrors().contains("a port from 1024 to 65535"));
        assertEquals(2, status());
    }
}
