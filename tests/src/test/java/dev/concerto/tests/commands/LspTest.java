package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's edges, byte by byte. What it answers is tested with a real client, under {@code npm/editor}. */
class LspTest extends CommandFixture {
    private static final String INITIALIZE = "{'id':1,'method':'initialize','params':{'capabilities':{}}}";

    private Outcome serve(String... messages) {
        standardInput = Stream.of(messages)
                .map(message -> message.replace("{'id'", "{'jsonrpc':'2.0','id'")
                        .replace("{'method'", "{'jsonrpc':'2.0','method'")
                        .replace('\'', '"'))
                .map(message -> "Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message)
                .collect(joining())
                .getBytes(UTF_8);
        return concerto("lsp");
    }

    @Test
    void answersWhatCameBeforeTheExit() {
        Outcome served = serve(
                INITIALIZE,
                "{'method':'textDocument/didOpen','params':{'textDocument':{'uri':'untitled:a','languageId':'concerto','version':1,'text':'let n = 1;'}}}",
                "{'id':2,'method':'textDocument/hover','params':{'textDocument':{'uri':'untitled:a'},'position':{'line':0,'character':4}}}",
                "{'id':3,'method':'textDocument/hover','params':{'textDocument':{'uri':'untitled:a'},'position':{'line':70,'character':-4}}}",
                "{'id':4,'method':'shutdown'}",
                "{'method':'exit'}");
        assertEquals(Outcome.printing(served.out()), served);
        assertTrue(served.out().contains("n: Int") && served.out().contains("\"id\":3,\"result\":null"), served.out());
    }

    @Test
    void failsIfTheEditorLeavesWithoutAShutdown() {
        assertEquals(1, serve(INITIALIZE).status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'id':", "{'method':'textDocument/didOpen','params':{}}"})
    void goesOnAfterAMessageThatItCannotRead(String message) {
        Outcome served = serve(message, INITIALIZE);
        served.assertFails(1, "cannot read a message of the editor");
        assertTrue(served.out().contains("hoverProvider"), served.out());
        assertFalse(served.out().contains(".java:"), served.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'position':'x'}"})
    void answersAMalformedRequestWithAnError(String params) {
        Outcome served = serve("{'id':5,'method':'textDocument/hover','params':" + params + "}", INITIALIZE);
        assertEquals("", served.err());
        assertTrue(served.out().contains("\"id\":5,\"error\"") && served.out().contains("hoverProvider"), served.out());
    }
}
