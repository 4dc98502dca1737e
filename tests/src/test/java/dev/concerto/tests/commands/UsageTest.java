package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource({"--help, disasm", "help, disasm", "run -h, --offline", "help run, --offline", "disasm --help, FILE"})
    void helpGoesToStandardOutput(String args, String word) {
        Outcome help = concerto(args.split(" ", -1));
        assertEquals(Outcome.printing(help.out()), help);
        assertTrue(help.out().startsWith("Usage: concerto") && help.out().contains(word), help.out());
    }

    @Test
    void noCommandIsWrongUsage() {
        concerto().assertFails(2, "Usage: concerto");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            disams | unknown command `disams`; did you mean `disasm`?
            help fly | unknown command `fly`
            a.conc-ir | use `concerto run a.conc-ir`
            init | missing required parameter
            run a b | unexpected argument `b`
            run a --quite | unknown option `--quite`; did you mean `--quiet`?
            run a --entry | '--entry'
            run a --entry= | --entry needs the name
            run a --offline --live | --offline and --live exclude each other
            run a --input hello | --input is not valid JSON
            run a --input @ | the name of a file
            run a --input - | standard input:1:1: invalid JSON
            """)
    void wrongUsageIsExplained(String args, String message) {
        Outcome outcome = concerto(args.split(" ", -1));
        outcome.assertFails(2, "error: ", message, "--help");
        assertEquals("", outcome.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "disasm"})
    void anUnusableFileIsAFailure(String command) {
        write("latin.conc-ir", "\"café!\"".getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(
                new Outcome(1, "", "error: cannot read gone: no such file or folder\n"), concerto(command, "gone"));
        concerto(command, ".").assertFails(1, "it is a folder");
        concerto(command, "latin.conc-ir").assertFails(1, "latin.conc-ir:1: invalid UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "disasm"})
    @Tag(Launcher.JVM_ONLY) // No process can be given this argument.
    void anImpossibleNameIsAFailure(String command) {
        concerto(command, "a\0b").assertFails(1, "not a valid file name");
    }

    @Test
    void disasmListsAFileThatCannotRun() {
        write(PROGRAM, Ir.main("PUSH arg:'é'; JUMP offset:99"));
        assertEquals(Outcome.printing("""
                module main (IR 0.1.0, entry point main)

                fn main() -> Any
                     0  PUSH              "é"
                     1  JUMP              -> 99
                """), concerto("disasm", PROGRAM));
    }
}
