package dev.concerto.tests.mcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class McpStdioTest extends McpFixture {
    private static final String JAVA = "'" + Path.of(System.getProperty("java.home"), "bin", "java") + "'";

    private void serve(String command, String... words) {
        List<String> args = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), FakeMcp.class.getName()));
        args.addAll(List.of(words));
        table = "transport = 'stdio'\ncommand = %s\nargs = %s\n"
                .formatted(Json.quote(command), Json.write(Json.strings(args)));
    }

    @ParameterizedTest
    @ValueSource(strings = {FakeMcp.MODERN, FakeMcp.LEGACY})
    void textIsIntactAmongJunkUnderThePlainLocaleAndCancellingTellsTheServer(String revision) {
        environment.put("LANG", "C");
        serve(JAVA, revision);
        assertPrints(ECHOED + "Ok(told)\n", ECHO + CANCEL);
    }

    @ParameterizedTest
    @CsvSource({"2024-11-05, ignores-probe", "2025-11-25, exits-on-probe", "2026-07-28, ignores-probe"})
    void anUnansweredProbeIsNoObstacle(String revision, String quirk) {
        serve(JAVA, revision, quirk);
        assertPrints(ECHOED, ECHO);
    }

    @Test
    void theServersRequestsAreAnswered() {
        serve(JAVA, FakeMcp.LEGACY);
        assertPrints("Ok({} -32601)\n", "println(S.act(\"ask\"));");
    }

    @Test
    void theServerGetsItsWordsItsFolderAndOnlyItsVariables() throws IOException {
        environment.put("MY_TOKEN", "granted");
        environment.put("OTHER_KEY", "withheld");
        write("work/file", "");
        serve(JAVA + "  -Dword=\"a $HOME;\"'b'", FakeMcp.LEGACY);
        table += "working_dir = 'work'\nenv = { TOKEN = 'MY_TOKEN' }";
        assertPrints(
                "Ok(granted null a $HOME;b " + folder.resolve("work").toRealPath() + ")\n",
                "println(S.act(\"surroundings\"));");
    }

    @Test
    void anUnsetVariableIsNamedUnlessItMayBeTheSecret() {
        table = "transport = 'stdio'\ncommand = 'unused'\nenv = { TOKEN = 'MY_TOKEN' }";
        assertErr("ExecutionFailed", "S.echo(\"\")", "needs the environment variable MY_TOKEN");
        table = table.replace("MY_TOKEN", "ghp_abc123");
        assertFalse(assertErr("ExecutionFailed", "S.echo(\"\")", "must name a variable")
                .contains("abc123"));
    }

    @Test
    void aCommandThatCannotStartIsAnError() {
        table = "transport = 'stdio'\ncommand = './no-such-server'";
        assertErr("ExecutionFailed", "S.echo(\"\")", "MCP server `S` cannot be started", "no-such-server");
        table = "transport = 'stdio'\ncommand = 'server \"open'";
        assertErr("ExecutionFailed", "S.echo(\"\")", "is not closed");
    }

    @Test
    void aCrashFailsEveryWaitingCallAndTheNextStartsTheServerAgain() {
        environment.put("MY_TOKEN", "very-secret-token");
        serve(JAVA, FakeMcp.LEGACY);
        table += "env = { TOKEN = 'MY_TOKEN' }";
        Outcome outcome = main("""
                let (waiting, crashed) = await (S.act("hang"), S.act("await hanging").and_then(|_| S.act("crash")));
                println(crashed);
                println(waiting.is_err());
                """ + ECHO);
        assertTrue(outcome.out().contains("exited with status 3"), outcome::toString);
        assertTrue(outcome.out().endsWith("cannot use ***)\ntrue\n" + ECHOED), outcome::toString);
    }

    @Test
    void anOverlongLineIsAnError() {
        serve(JAVA, FakeMcp.MODERN);
        assertErr("ExecutionFailed", "S.act(\"flood\")", "limit of 16 MiB");
    }

    @Test
    void aServerThatNeverSpeaksTimesOut() {
        table = "transport = 'stdio'\ncommand = \"/bin/sh -c 'while read line; do :; done'\"\ntimeout = 1";
        assertErr("TimeoutError", "S.echo(\"\")", "within 1");
    }

    @Test
    void aStubbornServerBehindAWrapperIsKilled() {
        write("wrapper", "trap '' TERM\n\"$@\"\nexit 0\n");
        serve("/bin/sh wrapper " + JAVA, FakeMcp.LEGACY, "stubborn");
        Outcome outcome = main("print(S.act(\"pid\").unwrap());");
        assertEquals(0, outcome.status(), outcome::toString);
        // A killed orphan is listed until it is reaped, but has no command any more.
        var server = ProcessHandle.of(Long.parseLong(outcome.out()));
        assertEquals(
                List.of(),
                server.flatMap(process -> process.info().command()).stream().toList());
    }

    @Test
    void aSandboxedContextStartsNothing() {
        try (Context context = Context.newBuilder("concerto").build()) {
            String message = context.eval("concerto", """
                            mcp S { command: "/bin/true", fn ping() -> Result<String, ToolError>; }
                            fn main() -> String { "${S.ping()}" }
                            """).asString();
            assertTrue(message.contains("may not start processes"), message);
        }
    }
}
