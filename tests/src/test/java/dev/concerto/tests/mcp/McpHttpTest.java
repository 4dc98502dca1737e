package dev.concerto.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.Headers;
import java.util.Collections;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class McpHttpTest extends McpFixture {
    @AutoClose
    private final FakeMcpHttp server = new FakeMcpHttp();

    private void serve(String revision, String path) {
        server.mcp.revision = revision;
        table = "transport = 'http'\nurl = '" + server.url(path) + "'\nheaders = { X-Team = 'blue' }\n";
    }

    @ParameterizedTest
    @CsvSource({
        "2026-07-28, /json",
        "2026-07-28, /events",
        "2025-11-25, /json",
        "2025-06-18, /events",
        "2025-03-26, /moved",
        "2024-11-05, /sse"
    })
    void everyRevisionCarriesTextAndHeaders(String revision, String path) {
        serve(revision, path);
        assertPrints(ECHOED, ECHO);
        server.seen.forEach(request -> assertEquals("blue", request.headers().getFirst("X-Team")));
        assertEquals(revision, server.headersOf("tools/call").getFirst("MCP-Protocol-Version"));
    }

    @Test
    void theModernRevisionMirrorsTheCallInHeadersAndHasNoSession() {
        serve(FakeMcp.MODERN, "/json");
        assertPrints(ECHOED, ECHO);
        assertEquals(List.of("server/discover", "tools/list", "tools/list", "tools/call"), server.mcp.methods());
        Headers headers = server.headersOf("tools/call");
        assertEquals("tools/call", headers.getFirst("Mcp-Method"));
        assertEquals("echo", headers.getFirst("Mcp-Name"));
        assertEquals("=?base64?w6nml6XmnKw=?=", headers.getFirst("Mcp-Param-Text"));
        assertNull(headers.getFirst("Mcp-Session-Id"));
    }

    @Test
    void aRequestForAnotherRoundIsFollowed() {
        serve(FakeMcp.MODERN, "/json");
        assertPrints("Ok(step two)\n", "println(S.act(\"continue\"));");
    }

    @ParameterizedTest
    @CsvSource({"2031-01-01, 2031-01-01", "2023-01-01, Unsupported protocol version"})
    void anUnknownRevisionIsRefused(String revision, String message) {
        serve(revision, "/json");
        assertErr("ExecutionFailed", "S.echo(\"\")", message);
    }

    @Test
    void aForgottenSessionIsReplacedAndTheLastIsEnded() {
        serve(FakeMcp.LEGACY, "/json");
        server.forgetsSession.set(true);
        assertPrints(ECHOED, ECHO);
        assertEquals("s2", server.headersOf("tools/call").getFirst("Mcp-Session-Id"));
        assertEquals("s2", server.headersOf("DELETE").getFirst("Mcp-Session-Id"));
    }

    @Test
    void tasksShareOneSession() {
        serve(FakeMcp.LEGACY, "/events");
        assertPrints("[0, 1, 2, 3]\n", "println(parallel for i in 0..4 { S.echo(\"${i}\").unwrap() });");
        assertEquals(1, Collections.frequency(server.mcp.methods(), "initialize"));
    }

    @Test
    void aStreamWithIdsIsResumed() {
        serve(FakeMcp.LEGACY, "/resumed");
        assertPrints(ECHOED, ECHO);
        assertEquals("e7", server.headersOf("GET").getFirst("Last-Event-ID"));
    }

    @Test
    void aStreamThatEndsEarlyIsAnErrorAndTheCallIsNotRepeated() {
        serve(FakeMcp.LEGACY, "/cut");
        assertErr("ExecutionFailed", "S.echo(\"\")", "ended its stream before the response");
        assertEquals(1, Collections.frequency(server.mcp.methods(), "tools/call"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/events", "/sse"})
    void theServersRequestsAreAnswered(String path) {
        serve(FakeMcp.LEGACY, path);
        assertPrints("Ok({} -32601)\n", "println(S.act(\"ask\"));");
    }

    @ParameterizedTest
    @CsvSource({"2026-07-28, /events", "2025-06-18, /events", "2024-11-05, /sse"})
    void cancellingTellsTheServer(String revision, String path) {
        serve(revision, path);
        assertPrints("Ok(told)\n", CANCEL);
    }

    @Test
    void aTimeoutTellsTheServer() {
        serve(FakeMcp.LEGACY, "/events");
        assertPrints(ECHOED, ECHO);
        table += "timeout = 3";
        assertPrints("3\nOk(told)\n", """
                try { S.act("hang")?; } catch TimeoutError(e) { println(e.timeout_seconds); }
                println(S.act("await cancellation"));
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {FakeMcp.MODERN, FakeMcp.LEGACY})
    void aProtocolErrorCarriesTheServersReason(String revision) {
        serve(revision, "/json");
        assertErr("ExecutionFailed", "S.act(\"refuse\")", "error -32602: No such thing");
    }

    @Test
    void pagesAreCapped() {
        serve(FakeMcp.LEGACY, "/json");
        server.mcp.endlessPages = true;
        assertErr("ExecutionFailed", "S.echo(\"\")", "more than 100 pages");
    }

    @Test
    void aRefusalShowsNoSecret() {
        serve(FakeMcp.LEGACY, "/locked?key=very-secret");
        table = table.replace("X-Team = 'blue'", "Authorization = 'Bearer very-secret'");
        assertFalse(assertErr("ExecutionFailed", "S.echo(\"\")", "HTTP 401", "bad Bearer ***")
                .contains("secret"));
    }

    @Test
    void aWrongPathIsReported() {
        serve(FakeMcp.LEGACY, "/typo");
        assertErr("ExecutionFailed", "S.echo(\"\")", "HTTP 404 at " + server.url("/typo"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/moved", "/sse-elsewhere"})
    void nothingGoesToAnotherOrigin(String path) {
        try (var other = new FakeMcpHttp()) {
            server.elsewhere = other.url("/json");
            serve(FakeMcp.LEGACY, path);
            assertErr("ExecutionFailed", "S.echo(\"\")", "another origin");
            assertEquals(List.of(), other.seen);
        }
    }

    @Test
    void aSandboxedContextSendsNothing() {
        try (Context context = Context.newBuilder("concerto").build()) {
            String message =
                    context.eval("concerto", """
                            mcp S { url: "%s", fn search() -> Result<String, ToolError>; }
                            fn main() -> String { "${S.search()}" }
                            """.formatted(server.url("/json"))).asString();
            assertTrue(message.contains("not allowed to use the network"), message);
            assertEquals(List.of(), server.seen);
        }
    }
}
