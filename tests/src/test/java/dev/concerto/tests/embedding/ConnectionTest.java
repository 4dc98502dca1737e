package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;

/** Models that an embedder has pointed at a server of its own. */
class ConnectionTest {
    private static final String KEY = "sk-given-by-the-host";
    private static final String PROGRAM = """
            tool Clock {
                description: "Time",
                @describe("The hour in a city") @param("city", "Its name")
                pub fn hour(self, city: String) -> Result<Int, ToolError> { Ok(0) }
            }
            model M { provider: openai, base: "small", tools: [Clock] }
            fn main() -> String { "${M.execute("hi")?.text} ${std::env::all()}" }
            """;

    private static Context open(ChatServer server) {
        return open(server, Context.newBuilder("concerto"));
    }

    private static Context open(ChatServer server, Context.Builder builder) {
        Context context = builder.allowHostAccess(HostAccess.ALL)
                .allowIO(IOAccess.newBuilder().allowHostSocketAccess(true).build())
                .build();
        runtime(context)
                .invokeMember("override_connection", "openai", Map.of("base_url", server.url(), "api_key", KEY));
        return context;
    }

    private static Value runtime(Context context) {
        return context.getBindings("concerto").getMember("runtime");
    }

    @Test
    void theModelGetsTheHostsKeyAndTool() throws IOException {
        try (ChatServer server = new ChatServer();
                Context context = open(server)) {
            runtime(context).invokeMember("register_tool", "Clock", "hour", (Function<String, Integer>) String::length);
            server.willSay(
                    "{tool_calls: [{id: 'a', type: 'function', function: {name: 'hour', arguments: '{\"city\": \"Oslo\"}'}}]}");
            server.willSay("{content: 'four'}");
            assertEquals("four {}", context.eval("concerto", PROGRAM).asString());
            ChatServer.Request second = server.requests.getLast();
            assertEquals("Bearer " + KEY, second.authorization());
            assertEquals(
                    "4", second.body().path("messages").path(2).path("content").stringValue());
        }
    }

    @Test
    void aRefusedKeyIsNamedByItsOrigin() throws IOException {
        try (ChatServer server = new ChatServer();
                Context context = open(server)) {
            String message = ContextFixture.assertFails("override_connection", () -> context.eval("concerto", PROGRAM))
                    .getMessage();
            assertFalse(message.contains(KEY), message);
        }
    }

    @Test
    void closingEndsTheThreadsOfTheHttpClient() throws IOException, InterruptedException {
        Set<Thread> started;
        try (ChatServer server = new ChatServer()) {
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            try (Context context = open(server)) {
                server.willSay("{content: 'hello'}");
                context.eval("concerto", PROGRAM);
                started = Thread.getAllStackTraces().keySet().stream()
                        .filter(thread ->
                                !before.contains(thread) && thread.getName().matches("concerto-.*|HttpClient-.*"))
                        .collect(Collectors.toSet());
            }
        }
        assertFalse(started.isEmpty());
        for (Thread thread : started) {
            assertTrue(thread.join(Duration.ofSeconds(30)), thread::getName);
        }
    }

    @Test
    void contextsOfOneEngineShareConnections() throws IOException {
        try (ChatServer server = new ChatServer();
                Engine engine = Engine.create("concerto")) {
            server.answersBy(_ -> "{content: 'hello'}");
            for (int i = 0; i < 60; i++) {
                try (Context context =
                        open(server, Context.newBuilder("concerto").engine(engine))) {
                    context.eval("concerto", PROGRAM);
                }
            }
            // The first connections are not reused at once, in case the server closes them.
            long connections = server.requests.stream()
                    .map(ChatServer.Request::clientPort)
                    .distinct()
                    .count();
            assertEquals(60, server.requests.size());
            assertTrue(connections <= 20, connections + " connections");
        }
    }
}
