package dev.concerto.tests.orchestration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShellToolTest extends ScriptedProject {
    private String exec(String arguments) throws IOException {
        return run(
                "use std::tools::ShellTool;\nfn main() { println(ShellTool.exec(" + arguments + ")); }",
                "--enable-tool",
                "ShellTool");
    }

    @Test
    void itIsOffByDefault() throws IOException {
        assertHas(
                run("fn main() { println(std::tools::ShellTool.exec(\"touch ran\")); }"),
                "Err(",
                "--enable-tool ShellTool");
        assertFalse(Files.exists(project().resolve("ran")));
    }

    @Test
    void itRunsInTheProjectWithoutKeysOrInput() throws IOException {
        environment.put("SOME_KEY", "secret");
        assertEquals(
                "Ok(" + folder.toRealPath().resolve("project") + "\n[]\n)\n",
                exec("\"cat; pwd -P; echo [$SOME_KEY]\""));
    }

    @Test
    void aFailureCarriesItsCodeAndStandardError() throws IOException {
        assertEquals("Err(the command exited with code 4: oops)\n", exec("\"echo oops >&2; exit 4\""));
        assertEquals("Err(the command exited with code 1)\n", exec("\"false\""));
    }

    @Test
    void aTimeoutKillsBackgroundJobsToo() throws Exception {
        assertHas(exec("\"sleep 600 > /dev/null & echo $$ $! > pids\", 2000"), "timed out after 2000 ms");
        assertEnded(project().resolve("pids"));
    }

    @Test
    void endlessOutputIsAnError() throws IOException {
        assertHas(exec("\"yes\""), "limit of 1 MiB");
    }
}
