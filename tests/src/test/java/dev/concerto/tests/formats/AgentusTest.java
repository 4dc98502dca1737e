package dev.concerto.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Agentus with models and journals, and what it refuses. {@code formats/desk.ags} has the language itself. */
class AgentusTest extends JournalFixture {
    private static final String WRITER = """
            agent Writer {
                model = "large"
                system prompt { "Be brief." }
                fn write(topic: str) -> str { return retry 2 { exec { "About {topic}" } } }
            }
            emit Writer().write("tea")
            emit exec { [1] }
            """;

    private Outcome runAgentus(String source, String... options) {
        write("main.ags", source);
        return concerto(
                Stream.concat(Stream.of("run", "main.ags"), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void execCallsTheManifestsModelAndIsJournaled() {
        assertEquals(Outcome.printing("heard: About tea\nheard: [1]\n"), runAgentus(WRITER, "--journal", JOURNAL));
        JsonNode first = server.requests.getFirst().body();
        assertEquals("large", first.path("model").stringValue());
        assertEquals("Be brief.", first.at("/messages/0/content").stringValue());
        assertEquals("small", server.requests.getLast().body().path("model").stringValue());

        cutAfter("heard: About tea\\n");
        assertEquals(Outcome.printing("heard: [1]\n"), resume());
        assertEquals(List.of("About tea", "[1]", "[1]"), prompts());
    }

    @Test
    void offlineItEchoes() {
        assertEquals(Outcome.printing("About tea\n[1]\n"), runAgentus(WRITER, "--offline"));
        assertEquals(List.of(), prompts());
    }

    @Test
    void aFailedCallIsThrownSoThatRetryRepeatsIt() {
        server.answersBy(_ -> null);
        runAgentus(WRITER).assertFails(1, "Incorrect API key", "main.ags:4:");
        assertEquals(List.of("About tea", "About tea"), prompts());
    }

    @Test
    void aToolThatNobodyRegisteredDoesNotPassForOneThatRan() {
        runAgentus("tool pay { param sum: num }\nemit pay(1)").assertFails(1, "the tool `pay` has no implementation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            let x = 1; fn f() { emit x } | in `f`: there is no variable `x` here
            y = 1 | there is no variable `y`
            emit nope() | there is no function, agent or tool `nope`
            fn f(a: num) {}; f() | `f` takes 1 argument, not 0
            emit [].size() | nothing has a method `size`
            emit {}.a | only `self` has fields
            fn f() {}; agent f {} | `f` is declared twice
            1 = 2 | can be assigned
            emit 1 2 | expected the end of the statement, but found `2`
            emit "a {1 2}" | ends the interpolation
            emit "open | the string is not closed
            emit 1 # 2 | unexpected character `#`
            """)
    void aMistakeIsRefusedBeforeAnythingRuns(String line, String cause) {
        Outcome outcome = runAgentus("emit 0\n" + line);
        outcome.assertFails(1, "main.ags:2:", cause);
        assertEquals("", outcome.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            emit "a" + 1 | expected a number, but got the string "a"
            emit none < 1 | expected a number, but got none
            for x in 3 {} | expected a collection
            let xs = []; xs[0] = 1 | index 0 is out of range
            send 1, 2 | expected an agent
            agent A { fn go() {} }; [].go() | [] has no method `go`
            let xs = []; xs.push(xs); to_json(xs) | holds itself
            """)
    void aTypeErrorCannotBeCaught(String line, String cause) {
        runAgentus("try { " + line + " } catch e {}").assertFails(1, cause, "main.ags:1:");
    }

    @Test
    void deepNestingIsRefusedInWords() {
        runAgentus("emit " + "(".repeat(100_000)).assertFails(1, "nests deeper than 200");
    }
}
