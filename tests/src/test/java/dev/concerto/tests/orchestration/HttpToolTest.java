package dev.concerto.tests.orchestration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.concerto.text.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class HttpToolTest extends ScriptedProject {
    private final List<String> seen = new CopyOnWriteArrayList<>();
    private final List<JsonNode> chats = new CopyOnWriteArrayList<>();
    private HttpServer first;
    private HttpServer second;

    @BeforeEach
    void startServers() throws IOException {
        first = server();
        second = server();
    }

    private HttpServer server() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        return server;
    }

    @AfterEach
    void stopServers() {
        first.stop(0);
        second.stop(0);
    }

    private static String host(HttpServer server) {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            seen.add(path);
            String location = Map.of("/away", "http://" + host(second) + "/echo", "/near", "echo", "/loop", "/loop")
                    .get(path);
            if (location != null) {
                exchange.getResponseHeaders().add("Location", location);
                exchange.sendResponseHeaders(302, -1);
                return;
            }
            byte[] reply = switch (path) {
                case "/v1/chat/completions" -> chat(body).getBytes(UTF_8);
                case "/large" -> new byte[9 << 20];
                case "/cyrillic" -> "да".getBytes(Charset.forName("KOI8-R"));
                default ->
                    (exchange.getRequestMethod() + " "
                                    + exchange.getRequestHeaders().getFirst("X-Key") + " " + body)
                            .getBytes(UTF_8);
            };
            exchange.getResponseHeaders()
                    .add("Content-Type", path.equals("/cyrillic") ? "text/plain; charset=koi8-r" : "application/json");
            exchange.sendResponseHeaders(200, body.isEmpty() ? 0 : reply.length);
            exchange.getResponseBody().write(reply);
        }
    }

    /** A model that calls two tools, and then ends. */
    private String chat(String request) {
        chats.add(Json.parse(request));
        String message = chats.size() > 1 ? "{content:'done'}" : """
                {tool_calls:[
                  {id:'1', type:'function', function:{name:'read', arguments:'{"path":"note"}'}},
                  {id:'2', type:'function', function:{name:'get', arguments:'{"url":"http://%s/echo"}'}}]}
                """.formatted(host(second));
        return Json.write(Json.parseLeniently("{model:'m', choices:[{message:%s, finish_reason:'%s'}]}"
                .formatted(message, chats.size() > 1 ? "stop" : "tool_calls")));
    }

    private String call(String call, HttpServer... allowed) throws IOException {
        return run(
                """
                use std::tools::HttpTool;
                fn main() {
                    match HttpTool.%s {
                        Ok(response) => println(response.status, response.body),
                        Err(ToolError::PermissionDenied(why)) => println("denied:", why),
                        Err(e) => println("failed:", e),
                    }
                }""".formatted(call.replace("FIRST", "http://" + host(first))),
                Stream.of(allowed).map(server -> "--allow-host=" + host(server)).toArray(String[]::new));
    }

    @Test
    void aBodyIsReadInItsCharset() throws IOException {
        assertEquals("200 да\n", call("get(\"FIRST/cyrillic\")", first));
    }

    @Test
    void loopbackIsRefusedUnlessItIsAllowed() throws IOException {
        assertHas(call("get(\"FIRST/echo\")", second), "denied:", "--allow-host " + host(first));
        assertEquals(List.of(), seen);
        assertEquals(
                "200 POST k {\"a\":\"é\"}\n", call("post(\"FIRST/echo\", {\"a\": \"é\"}, {\"X-Key\": \"k\"})", first));
    }

    @Test
    void everyRedirectIsCheckedAndHeadersStayWithTheirOrigin() throws IOException {
        assertHas(call("get(\"FIRST/away\")", first), "denied:", host(second));
        assertEquals(List.of("/away"), seen);
        assertEquals("200 GET null \n", call("get(\"FIRST/away\", {\"X-Key\": \"k\"})", first, second));
        assertEquals("200 GET k \n", call("get(\"FIRST/near\", {\"X-Key\": \"k\"})", first));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            get("file:note")                     | denied: | http:// or https://
            get("FIRST/echo", {"Host": "other"}) | denied: | only the client sets
            get("FIRST/echo", {"A": "b\\r\\nC: d"}) | denied: | printable ASCII
            get("FIRST/loop")                    | failed: | more than 10 times
            get("FIRST/large")                   | failed: | limit of 8 MiB
            """)
    void badRequestsAndResponsesAreErrors(String call, String kind, String reason) throws IOException {
        assertHas(call(call, first), kind, reason);
    }

    @Test
    void aModelCallsTheToolsUnderTheSameGuards() throws IOException {
        write("note", "the note");
        environment.put("KEY", "k");
        manifest += "[connections.c]\nprovider = 'openai'\napi_key_env = 'KEY'\nbase_url = 'http://" + host(first)
                + "/v1'\n";
        assertEquals("done\n", run("""
                use std::tools::{FileTool, HttpTool};
                model M { provider: c, base: "m", tools: [FileTool] }
                fn main() { println(M.with_tools([HttpTool, FileTool]).execute("go")?.text); }"""));
        assertEquals(5, chats.getFirst().path("tools").size());
        assertHas(Json.write(chats.getLast().path("messages")), "the note", "not a public address");
        assertFalse(seen.contains("/echo"));
    }
}
