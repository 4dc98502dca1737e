package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource({"concerto di, disasm", "concerto run --off, --offline", "concerto test --j, --junit"})
    void bashCompletes(String typed, String word) throws Exception {
        write("try.sh", concerto("completion").out() + """
                COMP_LINE=$1 COMP_WORDS=($1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                $(complete -p concerto | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                echo "${COMPREPLY[@]}"
                """);
        Process bash = new ProcessBuilder("bash", "try.sh", typed)
                .directory(folder.toFile())
                .start();
        assertEquals(word + "\n", new String(bash.getInputStream().readAllBytes(), UTF_8));
    }

    @Test
    void fishGetsEachOptionUnderItsCommand() {
        String script = concerto("completion", "fish").out();
        assertTrue(script.contains("-n '__fish_use_subcommand' -f -a run -d 'Run a program.'\n"), script);
        assertTrue(script.contains("subcommand_from run' -l input -r -d 'The entry point\\'s argument"), script);
    }

    @Test
    void anUnknownShellIsWrongUsage() {
        concerto("completion", "csh").assertFails(2, "unknown shell `csh`");
    }
}
