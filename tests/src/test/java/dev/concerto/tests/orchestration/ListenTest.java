package dev.concerto.tests.orchestration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ListenTest extends ScriptedProject {
    private static final String START = "[emit:listen:start] {\"agent\": A, \"listen\": $listen_0}\n";
    private static final String COMPLETE = "[emit:listen:complete] {\"agent\": A}\n";
    private static final String ASKS = """
            while read -r l; do
              echo '{"type":"ask","q":"why","extra":1}'; read -r answer
              echo "{\\"type\\":\\"result\\",\\"n\\":$((++n)),\\"got\\":$answer}"
            done
            """;
    private static final String ANSWERED =
            "Ok({\"n\": 1, \"got\": {\"type\": response, \"in_reply_to\": ask, \"value\": why?}})\n";

    private String listen(String handlers) throws IOException {
        return run("""
                agent A { connector: script }
                schema Ask { q: String, hint?: String }
                schema Count { n: Int }
                fn fail() -> Result<String, String> { Err("no answer") }
                fn main() {
                    let mark = "?";
                    let heard = listen A.execute("go") { %s };
                    println(heard);
                }""".formatted(handlers));
    }

    @Test
    void aTypedHandlerGetsAMapAndItsValueGoesBack() throws Exception {
        agent(ASKS);
        assertEquals(
                START + "{\"q\": why, \"extra\": 1} nil\n" + COMPLETE + ANSWERED,
                listen("\"ask\" => |m: Ask| { println(m, m.hint); m.q + mark },"));
    }

    @Test
    void nilSendsNothingUnhandledIsEmittedAndPlainTextIsTheResult() throws Exception {
        agent(
                "read -r l; echo '{\"type\":\"note\"}'; echo; echo '{\"type\":\"other\",\"a\":1}'; echo all done; cat > rest");
        assertEquals(
                START + "{}\n[emit:listen:unhandled] {\"type\": other, \"a\": 1}\n" + COMPLETE
                        + "Ok({\"text\": all done})\n",
                listen("\"note\" => |m| { println(m); },"));
        assertEquals("", Files.readString(folder.resolve("rest")));
    }

    @Test
    void anErrorMessageIsAnErr() throws Exception {
        agent("read -r l; echo '{\"type\":\"error\",\"message\":\"denied\"}'");
        assertEquals(
                START + "[emit:listen:error] {\"agent\": A, \"error\": denied}\nErr(denied)\n",
                listen("\"ask\" => |m| { 1 },"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            |m: Count| { m.n }       # Err(agent 'A' sent a `ask` message that does not fit `Count`
            |m| { fail()? }          # Err(no answer)
            |m| { A.execute("x")? }  # Err(agent 'A' cannot be called from a handler
            """)
    void aFailingHandlerEndsTheSession(String handler, String error) throws Exception {
        agent(ASKS);
        assertHas(listen("\"ask\" => " + handler + ","), "[emit:listen:error]", error);
    }

    @Test
    void anExitWithoutAResultIsAnErr() throws Exception {
        agent("read -r l");
        assertHas(listen("\"ask\" => |m| { 1 },"), "Err(agent 'A' exited with code 0 without a result)");
    }

    @Test
    void theTimeoutCoversTheWholeSession() throws Exception {
        agent("while :; do echo '{\"type\":\"tick\"}'; sleep 0.1; done", "timeout = 1");
        assertHas(listen("\"tick\" => |m| { },"), "Err(agent 'A' timed out after 1 s)");
    }

    @Test
    void theReferenceCompilersIrRuns() throws Exception {
        agent(ASKS);
        write("p.conc-ir", """
                {"version": "0.1.0", "module": "p", "source_file": "p.conc",
                 "constants": [{"index": 0, "type": "string", "value": "go"}, {"index": 1, "type": "string", "value": "?"}],
                 "agents": [{"name": "A", "connector": "script", "input_format": "text", "output_format": "json",
                   "timeout": 120, "decorators": [], "command": "bash", "args": ["project/agent.sh"]}],
                 "schemas": [{"name": "Ask", "validation_mode": "strict", "json_schema":
                   {"type": "object", "properties": {"q": {"type": "string"}}, "required": ["q"]}}],
                 "listens": [{"name": "$listen_0", "agent": "A", "handlers": [{"message_type": "ask",
                   "param": {"name": "m", "type": "TypeAnnotation { kind: Named(\\"Ask\\"), span: Span { } }"},
                   "instructions": [{"op": "LOAD_LOCAL", "name": "m"}, {"op": "FIELD_GET", "name": "q"},
                     {"op": "LOAD_CONST", "arg": 1}, {"op": "ADD"}, {"op": "RETURN"}]}]}],
                 "functions": [{"name": "main", "module": "p", "params": [], "return_type": "nil", "locals": [],
                   "instructions": [{"op": "LOAD_CONST", "arg": 0},
                     {"op": "LISTEN_BEGIN", "name": "A", "arg": "$listen_0", "argc": 1},
                     {"op": "CALL", "name": "println", "argc": 1}, {"op": "RETURN"}]}],
                 "metadata": {"entry_point": "main"}}
                """);
        assertEquals(new Ended(0, START + COMPLETE + ANSWERED, ""), concerto("run", "project/p.conc-ir"));
    }
}
