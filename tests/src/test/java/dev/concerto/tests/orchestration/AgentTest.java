package dev.concerto.tests.orchestration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.concerto.tests.Launcher;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AgentTest extends ScriptedProject {
    private static final String TEXT = "agent A { connector: script }\n";
    private static final String JSON =
            "agent A { connector: script, input_format: \"json\", output_format: \"json\" }\n";
    private static final String COUNTING = "n=0; while IFS= read -r l; do echo \"$((++n)):$l\"; done";
    private static final String HANGS_ON_REQUEST = """
            while read -r l; do
              if [ "$l" = hang ]; then sleep 600 & echo $$ $! > pids; wait; fi
              echo "$((++n)):$l"
            done
            """;

    @Test
    void oneProcessServesEveryCallAndAPromptIsOneLine() throws Exception {
        agent(COUNTING);
        assertEquals("1:a\\nb\\nc\n2:é\\n\\nContext: {\"k\":1}\n", run(TEXT + """
                fn main() {
                    println(A.execute("a\\nb\\r\\nc")?);
                    println(A.with_context({"k": 1}).execute("é")?);
                }"""));
    }

    @Test
    void anAgentThatIsNotCalledIsNotStarted() throws Exception {
        agent("touch started");
        run(TEXT + "fn main() {}");
        assertFalse(Files.exists(folder.resolve("started")));
    }

    @Test
    void itStartsInTheCallersFolderWithTheRunsEnvironment() throws Exception {
        environment.put("OF_RUN", "r");
        agent("read -r l; echo \"$(pwd -P) $OF_RUN $OWN\"", "env = { OWN = 'o' }");
        String source = TEXT + "fn main() { println(A.execute(\"\")?); }";
        assertEquals(folder.toRealPath() + " r o\n", run(source));
        manifest += "working_dir = 'project'\n";
        assertEquals(project().toRealPath() + " r o\n", run(source));
    }

    @Test
    void jsonCarriesTheContextAndMemoryKeepsTheExchange() throws Exception {
        agent("""
                read -r l; echo "$l" > got
                echo '{"type":"progress"}'; printf '%s\\n' '{"text":"x\\ny"}'
                read -r l; echo '{"type":"error","message":"no luck"}'
                read -r l; echo '{"n":1}'
                """);
        assertEquals("x\ny\nErr(no luck)\nOk({\"n\":1})\n2\n", run(JSON + """
                memory log: Memory = Memory::new();
                fn main() {
                    println(A.with_memory(log).with_context([1]).execute("p\\nq")?);
                    println(A.with_memory(log).execute("p"));
                    println(A.execute("p"));
                    println(log.len());
                }"""));
        assertEquals("{\"prompt\":\"p\\nq\",\"context\":[1]}\n", Files.readString(folder.resolve("got")));
    }

    @Test
    void aReplyThatMissesTheSchemaIsAskedForAgain() throws Exception {
        agent("""
                read -r l; echo '{"text":"hi","n":"many"}'
                read -r l; echo "$l" > got; echo '{"text":"hi","n":2}'
                while read -r l; do echo '{}'; done
                """);
        assertHas(run(JSON + """
                schema S { text: String, n: Int }
                fn main() {
                    println(A.execute_with_schema<S>("count")?);
                    println(A.execute_with_schema<S>("count"));
                }"""), "S {text: hi, n: 2}\n", "in 3 attempts");
        assertHas(Files.readString(folder.resolve("got")), "count", "does not fit");
    }

    @Test
    void paramsAreSentOnceBeforeTheFirstPrompt() throws Exception {
        agent(
                "read -r init; echo '{\"type\":\"init_ack\"}'; while read -r l; do echo \"$l $init\"; done",
                "params = { depth = 2 }");
        assertEquals(
                "b {\"type\":\"init\",\"params\":{\"depth\":2}}\n",
                run(TEXT + "fn main() { A.execute(\"a\")?; println(A.execute(\"b\")?); }"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read -r l; echo hello; read -r l                                | 60 | did not acknowledge initialization: it has
            read -r l; echo '{"type":"error","message":"bad"}'; read -r l   | 60 | failed to initialize: bad
            read -r l; read -r l                                            | 1  | did not acknowledge initialization and timed out
            """)
    void aFailedHandshakeIsAnError(String script, int timeout, String message) throws Exception {
        agent(script, "params = { depth = 2 }", "timeout = " + timeout);
        assertHas(run(TEXT + "fn main() { println(A.execute(\"a\")); }"), "Err(agent 'A' " + message);
    }

    @Test
    void anExitGivesItsCodeAndRetryStartsItAgain() throws Exception {
        agent("read -r l; if [ -e once ]; then echo fine; else touch once; echo oops >&2; exit 3; fi");
        assertHas(
                run("@retry(max: 2, backoff: \"none\") @log(channel: \"calls\")\n" + TEXT
                        + "fn main() { println(A.execute(\"a\")); }"),
                "[emit:calls] {\"agent\": A, \"method\": execute, \"attempt\": 1, \"prompt\": a,"
                        + " \"error\": agent 'A' exited with code 3 without a result: oops",
                "\"attempt\": 2, \"prompt\": a, \"response\": fine",
                "Ok(fine)");
    }

    @Test
    void aMissingProgramSaysWhereToLook() throws Exception {
        manifest += "[agents.script]\ntransport = 'stdio'\ncommand = './no-such-agent'\n";
        assertHas(run(TEXT + "fn main() { println(A.execute(\"a\")); }"), "cannot be started", "Concerto.toml");
    }

    @Test
    void aTimeoutKillsItWithItsChildrenAndTheNextCallStartsAnother() throws Exception {
        agent(HANGS_ON_REQUEST);
        assertEquals("agent 'A' timed out after 3 s\n1:b\n", run("@timeout(seconds: 3)\n" + TEXT + """
                fn main() {
                    A.execute("a")?;
                    try { A.execute("hang")?; } catch TimeoutError(e) { println(e); }
                    println(A.execute("b")?);
                }"""));
        assertEnded(folder.resolve("pids"));
    }

    @Test
    void aCallThatLosesARaceEndsItsProcess() throws Exception {
        agent(HANGS_ON_REQUEST);
        assertEquals("1:b\n", run(TEXT + """
                fn once_it_hangs() -> Result<String, AgentError> {
                    while !std::fs::exists("pids") { std::time::sleep(10); }
                    Ok("")
                }
                fn main() {
                    race (A.execute("hang"), once_it_hangs())?;
                    println(A.execute("b")?);
                }"""));
        assertEnded(folder.resolve("pids"));
    }

    @Test
    void tasksTakeTurns() throws Exception {
        agent(COUNTING);
        assertEquals(
                "[1:a, 2:b, 3:c]\n",
                run(
                        TEXT
                                + "fn main() { let all = parallel for p in [\"a\", \"b\", \"c\"] { A.execute(p).unwrap() }; println(all); }"));
    }

    @Test
    void anEndlessLineIsAnError() throws Exception {
        agent("read -r l; head -c 17000000 /dev/zero");
        assertHas(run(TEXT + "fn main() { println(A.execute(\"a\")); }"), "limit of 16 MiB");
    }

    @Test
    void aMockAnswersWithoutAProcess() throws Exception {
        agent("touch started");
        program(TEXT + """
                @test fn answers() {
                    mock A { response: "canned" }
                    assert_eq(A.execute("a").unwrap(), "canned");
                    let heard = listen A.execute("a") { "note" => |m| { emit("note", m); }, };
                    assert_eq(heard.unwrap().text, "canned");
                }
                @test fn fails() {
                    mock A { error: "down" }
                    assert(A.execute("a").is_err());
                }""");
        Ended ended = concerto("test", "project/main.conc");
        assertEquals(0, ended.status(), ended::toString);
        assertFalse(Files.exists(folder.resolve("started")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void noChildOutlivesASignal(String signal) throws Exception {
        agent("trap '' INT TERM; read -r l; sleep 600 & echo $$ $! > pids; echo ready; wait");
        program(TEXT + "fn main() { println(A.execute(\"a\")?); A.execute(\"b\")?; }");
        // A build that runs in the background ignores SIGINT, and its children would inherit that.
        ProcessBuilder builder = new ProcessBuilder(
                        "perl",
                        "-e",
                        "$SIG{INT} = 'DEFAULT'; exec @ARGV",
                        Launcher.PATH.toString(),
                        "run",
                        "project/main.conc")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertEquals("ready", process.inputReader(UTF_8).readLine());
            assertEquals(
                    0,
                    new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                            .start()
                            .waitFor());
            assertNotEquals(0, process.waitFor());
            assertEnded(folder.resolve("pids"));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void noChildOutlivesARunThatEnds() throws Exception {
        agent("read -r l; sleep 600 & echo $$ $! > pids; echo ready; wait");
        run(TEXT + "fn main() { A.execute(\"a\")?; }");
        assertEnded(folder.resolve("pids"));
    }
}
