package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HostedRunTest extends CommandFixture {
    private static final String APPROVAL = """
            fn main() {
                println("two\\nlines");
                emit("step", 1);
                let answer = await emit("approve", {"sum": 5});
                println(answer?);
            }
            """;

    private Outcome runSource(String source, String typed, String... options) {
        write("main.conc", source);
        standardInput = typed.getBytes(UTF_8);
        return concerto(
                Stream.concat(Stream.of("run", "main.conc"), Stream.of(options)).toArray(String[]::new));
    }

    private static List<JsonNode> linesOf(Outcome run) {
        return run.out().lines().map(Json::parse).toList();
    }

    private String questionsId() {
        return linesOf(runSource(APPROVAL, "", "--json")).get(2).path("id").asString();
    }

    @Test
    void everythingIsAJsonLineAndAnswersGoById() {
        String id = questionsId();
        String answers = "{\"id\":\"other\",\"value\":0}\n{\"id\":\"" + id + "\",\"value\":\"yes\"}\n";
        assertEquals(
                Stream.of(
                                "{type:'print', text:'two\\nlines\\n'}",
                                "{type:'emit', channel:'step', payload:1}",
                                "{type:'emit', id:'" + id + "', channel:'approve', payload:{sum:5}}",
                                "{type:'print', text:'yes\\n'}",
                                "{type:'result', value:null}")
                        .map(Json::parseLeniently)
                        .toList(),
                linesOf(runSource(APPROVAL, answers, "--json")));
    }

    @Test
    void aQuestionFailsWhenTheInputEnds() {
        Outcome run = runSource(APPROVAL, "not json\n", "--json");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("is not an answer"), run.out());
        assertEquals("error", linesOf(run).getLast().path("type").asString());
    }

    @Test
    void theEntryPointsValueIsTheResult() {
        Outcome run = runSource(
                "fn main() {}\nfn twice(n: Int) -> Result<Array<Int>, String> { Ok([n, n]) }",
                "",
                "--json",
                "--entry",
                "twice",
                "--input",
                "4");
        assertEquals(Outcome.printing("{\"type\":\"result\",\"value\":[4,4]}\n"), run);
    }

    @Test
    void aRunTimeErrorHasItsPlace() {
        Outcome run = runSource("fn main() {\n    let zero = 0;\n    println(1 / zero);\n}", "", "--json");
        assertEquals(1, run.status());
        assertEquals(
                List.of(Json.parseLeniently(
                        "{type:'error', message:'division by zero', file:'main.conc', line:3, column:13}")),
                linesOf(run));
    }

    @Test
    void eachCompileErrorIsALine() {
        Outcome run = runSource("fn main() {\n    first();\n    second();\n}", "", "--json");
        assertEquals(
                List.of(2, 3),
                linesOf(run).stream().map(error -> error.path("line").asInt()).toList());
        assertEquals("", run.err());
    }

    @Test
    void aMissingFileIsAnErrorLine() {
        JsonNode error = linesOf(concerto("run", "gone.conc", "--json")).getFirst();
        assertTrue(error.path("message").asString().startsWith("cannot read gone.conc"), error::toString);
    }

    @Test
    @Tag(Launcher.JVM_ONLY)
    void aPersonIsAskedOnTheTerminal() {
        interactive = true;
        Outcome run = runSource(APPROVAL, "go ahead\n");
        assertEquals("two\nlines\n[emit:step] 1\ngo ahead\n", run.out());
        assertEquals("? approve {\"sum\":5}\n> ", run.err());
    }
}
