package dev.concerto.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.ChatServer;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Replies that other frameworks have misread, seen from a program. */
class WireFaultTest extends CommandFixture {
    private static final String DECLARATIONS = """
            schema Item { n: Int }
            schema Basket { items: Array<Item> }
            tool Calc {
                description: "Calculates",
                @describe("Doubles a number")
                @param("n", "The number")
                pub fn double(self, n: Int) -> Result<Int, ToolError> { Ok(n * 2) }
            }
            model Guide { provider: local, base: "small", tools: [Calc] }
            """;

    private ChatServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = new ChatServer();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private Outcome printing(String expression) {
        write(
                "main.conc",
                "connect local { base_url: \"" + server.url() + "\" }\n" + DECLARATIONS + "fn main() { println("
                        + expression + "); }");
        return concerto("run", "main.conc", "--live", "--quiet");
    }

    private void willWrite(String text) {
        server.willSay("{content:" + Json.quote(text) + "}");
    }

    @Test
    void anInvalidCallDoesNotStopTheNextOne() {
        server.willSay("""
                {tool_calls:[{id:'a', function:{name:'double', arguments:'{"n": "many"}'}},
                             {id:'b', function:{name:'double', arguments:'{"n": 21}'}}]}""");
        willWrite("done");
        assertEquals(Outcome.printing("done\n"), printing("Guide.execute(\"go\")?.text"));
        JsonNode messages = server.requests.getLast().body().path("messages");
        assertEquals("a", messages.at("/2/tool_call_id").stringValue());
        assertTrue(messages.at("/2/content").stringValue().startsWith("Error"), messages::toString);
        assertEquals(Json.parseLeniently("{role:'tool', content:'42', tool_call_id:'b'}"), messages.path(3));
    }

    @Test
    void aValueIsFoundInAFenceAndAfterThinking() {
        willWrite("```JSON\n{\"n\":1}\n```");
        willWrite("<thinking>maybe {\"n\":0}</thinking>{\"n\":1}");
        String ask = "Guide.execute_with_schema<Item>(\"go\")?.n";
        assertEquals(Outcome.printing("1 1\n"), printing(ask + ", " + ask));
    }

    @Test
    void anInvalidItemIsNamedAndNeverDropped() {
        IntStream.range(0, 3).forEach(_ -> willWrite("{\"items\":[{\"n\":1},{\"m\":2}]}"));
        printing("Guide.execute_with_schema<Basket>(\"go\")?").assertFails(1, "items[1]");
    }
}
