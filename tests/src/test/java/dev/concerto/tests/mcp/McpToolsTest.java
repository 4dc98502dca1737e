package dev.concerto.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Declarations, results, and what models are offered. */
class McpToolsTest extends McpFixture {
    private static final String ASK = "println(M.execute(\"Go\").unwrap().text);";

    @AutoClose
    private final FakeMcpHttp server = new FakeMcpHttp();

    @AutoClose
    private ChatServer chat;

    private int calls;

    @BeforeEach
    void configure() throws IOException {
        chat = new ChatServer();
        table = """
                transport = 'http'
                url = '%s'
                [connections.local]
                provider = 'custom'
                base_url = '%s'
                """.formatted(server.url("/json"), chat.url());
        declarations = """
                struct Place { city: String, zip: Option<String> = None }
                model M { provider: local, base: "small", tools: [S] }
                """;
    }

    private void modelCalls(String tool, String arguments) {
        chat.willSay("{tool_calls:[{id:'c%d', type:'function', function:{name:'%s', arguments:%s}}]}"
                .formatted(++calls, tool, Json.quote(arguments)));
    }

    private List<JsonNode> offered() {
        return chat.requests.getFirst().body().path("tools").findValues("function");
    }

    private List<String> offeredNames() {
        return offered().stream().map(tool -> tool.path("name").asString()).toList();
    }

    private List<String> toolResults() {
        return chat.requests
                .getLast()
                .body()
                .path("messages")
                .valueStream()
                .filter(message -> message.has("tool_call_id"))
                .map(message -> message.path("content").asString())
                .toList();
    }

    @Test
    void aServerThatIsNotUsedIsNotReached() {
        assertPrints("<mcp S>\n", "println(S);");
        assertEquals(List.of(), server.seen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ToolNotFound    | serch()                                | does not provide tool `serch` (it has `search`)
            ExecutionFailed | show_args(n: Int, tag: String)         | has no parameter `tag` in tool `show.args`
            ExecutionFailed | show_args(n: String)                   | takes number for `n` of tool `show.args`, not the declared string
            ExecutionFailed | show_args(n: Int, tags: Array<Int>)    | not the declared array of integer
            ExecutionFailed | show_args(n: Int, place: Option<Bool>) | takes object for `place`
            ExecutionFailed | show_args()                            | requires the parameter `n` of tool `show.args`
            """)
    void declarationsAreCheckedBeforeAnyCall(String type, String signature, String message) {
        tools += "fn " + signature + " -> Result<String, ToolError>;";
        assertErr(type, "S.echo(\"\")", "MCP server `S` ", message);
        assertEquals(-1, server.mcp.methods().indexOf("tools/call"));
    }

    @Test
    void argumentsGoUnderTheServersNamesAndNoneIsLeftOut() {
        tools = """
                fn show_args(n: Int = 4, dry_run: Option<Bool> = None, place: Option<Place> = None)
                    -> Result<String, ToolError>;
                """;
        assertPrints(
                """
                Ok({"n":4})
                Ok({"n":1,"dry-run":true,"place":{"city":"Ulm"}})
                """, "println(S.show_args()); println(S.show_args(1, Some(true), Some(Place { city: \"Ulm\" })));");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Place          | {structuredContent:{city:'Ulm'}}                                    | Place {city: Ulm, zip: None}
            Place          | {content:[{type:'text', text:'{city:1}'}], structuredContent:{city:'Ulm'}} | Place {city: Ulm, zip: None}
            String         | {content:[], structuredContent:{n:1}}                               | "{""n"":1}"
            Array<Int>     | {content:[], structuredContent:{result:[1, 2]}}                     | [1, 2]
            Array<Int>     | {content:[{type:'text', text:'[1, 2]'}]}                            | [1, 2]
            Array<Int>     | {content:[{type:'text', text:'1'}, {type:'text', text:'2'}]}        | [1, 2]
            Array<Int>     | {content:[]}                                                        | []
            Option<String> | {content:[{type:'text', text:'42'}]}                                | Some(42)
            Float          | {content:[{type:'text', text:'2.5'}]}                               | 2.5
            String         | {content:[{type:'image', data:'AA==', mimeType:'image/png'}]}       | [image: image/png]
            String         | {content:[{type:'resource', resource:{uri:'a:b', text:'inside'}}]}  | inside
            """)
    void resultsHaveTheDeclaredType(String type, String result, String shown) {
        tools = "fn reply(result: String) -> Result<" + type + ", ToolError>;";
        for (String revision : List.of(FakeMcp.LEGACY, FakeMcp.MODERN)) {
            server.mcp.revision = revision;
            assertPrints("Ok(" + shown + ")\n", "println(S.reply(\"" + result + "\"));");
        }
    }

    @Test
    void aFailedOrUnfitResultIsAnError() {
        tools = "fn reply(result: String) -> Result<Place, ToolError>;";
        assertErr(
                "ExecutionFailed",
                "S.reply(\"{isError:true, content:[{type:'text', text:'no such city'}]}\")",
                "`S.reply` failed: no such city");
        assertErr(
                "ExecutionFailed", "S.reply(\"{content:[], structuredContent:{zip:'1'}}\")", "declared Place", "city");
    }

    @Test
    void aToolThatGivesNoResultThrows() {
        tools = "fn echo(text: String) -> String; fn act(how: String) -> String;";
        assertPrints(
                "a\ncaught\n",
                "println(S.echo(\"a\")); try { S.act(\"refuse\"); } catch ToolError(e) { println(\"caught\"); }");
    }

    @Test
    void aDisabledToolIsRefusedUnsent() {
        assertEquals(
                Outcome.printing("`S.echo` is disabled by --disable-tool\n"),
                main(
                        "match S.echo(\"\") { Err(ToolError::PermissionDenied(why)) => println(why), _ => {} }",
                        "--disable-tool",
                        "S.echo"));
        assertEquals(List.of(), server.seen);
    }

    @Test
    void aModelIsOfferedOnlyDeclaredToolsAndItsArgumentsAreValidated() {
        modelCalls("echo", "{\"text\": 1}");
        modelCalls("echo", "{\"text\": \"hi\"}");
        chat.willSay("{content:'done'}");
        assertPrints("done\n", ASK);
        assertEquals(List.of("echo", "act"), offeredNames());
        assertEquals("Repeats a text", offered().getFirst().path("description").asString());
        assertEquals(
                "What to repeat",
                offered()
                        .getFirst()
                        .at("/parameters/properties/text/description")
                        .asString());
        assertTrue(toolResults().getFirst().contains("invalid"), toolResults()::toString);
        assertEquals("hi", toolResults().getLast());
    }

    @Test
    void withoutDeclarationsEveryPageIsOfferedAndFailuresGoToTheModel() {
        tools = "";
        modelCalls("show_args", "{\"n\": 1, \"dry-run\": null, \"tags\": null}");
        modelCalls("act", "{\"how\": \"refuse\"}");
        chat.willSay("{content:'done'}");
        assertPrints("done\n", ASK);
        assertEquals(List.of("echo", "show_args", "act", "reply", "search"), offeredNames());
        assertEquals("{\"n\":1,\"tags\":null}", toolResults().getFirst());
        assertTrue(toolResults().getLast().contains("No such thing"), toolResults()::toString);
    }

    @Test
    void twoServersThatOfferOneNameAreEachCalledByTheirOwn() {
        try (var second = new FakeMcpHttp()) {
            second.mcp.label = "found by T";
            tools = "fn search() -> Result<String, ToolError>;";
            declarations = declarations.replace("[S]", "[S, T]") + "mcp T { url: \"" + second.url("/json") + "\" }";
            modelCalls("T_search", "");
            modelCalls("S_search", "{}");
            chat.willSay("{content:'done'}");
            assertPrints("done\n", ASK);
            assertEquals(List.of("found by T", "found"), toolResults());
        }
    }

    @Test
    void aServerCanBeAttachedForOneCall() {
        declarations = declarations.replace(", tools: [S]", "");
        chat.willSay("{content:'done'}");
        assertPrints("done\n", ASK.replace("M.", "M.with_tools([S])."));
        assertEquals(List.of("echo", "act"), offeredNames());
    }

    @Test
    void aMismatchFailsTheModelCall() {
        tools = "fn missing() -> Result<String, ToolError>;";
        Outcome outcome = main("println(M.execute(\"Go\"));");
        assertTrue(outcome.out().matches("Err\\(.*does not provide tool `missing`.*\n"), outcome::toString);
        assertEquals(List.of(), chat.requests);
    }

    @Test
    void anOfflineModelCallReachesNoServer() {
        assertEquals(0, main(ASK, "--offline").status());
        tools = "";
        assertEquals(0, main(ASK, "--offline").status());
        assertEquals(List.of(), server.seen);
    }
}
