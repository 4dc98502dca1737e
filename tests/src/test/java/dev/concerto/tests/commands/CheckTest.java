package dev.concerto.tests.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.launcher.Main;
import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import dev.concerto.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CheckTest extends CommandFixture {
    private static final String MISTAKE = "fn main() {\n    println(\"\uD83D\uDE00\", missing);\n}\n";

    @Test
    void runsNothing() {
        write("a.conc", "fn main() { println(1 / 0); }");
        assertEquals(Outcome.printing("a.conc: no errors\n"), concerto("check", "a.conc"));
    }

    @Test
    void aWarningIsNoFailure() {
        write("a.conc", "fn main() { let idle = 1; }");
        Outcome outcome = concerto("check", "a.conc");
        outcome.assertFails(0, "warning: ", "idle");
        assertEquals("a.conc: no errors, 1 warning\n", outcome.out());
    }

    @Test
    void syntaxErrorsInAnyFileHideTheRest() {
        write("a.conc", "mod one;\nmod two;\n" + MISTAKE);
        write("one.conc", "fn f( {");
        write("two.conc", "\nfn g() { let = 1; }");
        Outcome outcome = concerto("check", "a.conc");
        outcome.assertFails(1, " --> one.conc:1:", " --> two.conc:2:");
        assertFalse(outcome.err().contains("a.conc"), outcome::err);
    }

    @Test
    void jsonCountsColumnsInCodePoints() {
        write("a.conc", MISTAKE);
        Outcome outcome = concerto("check", "--json", "a.conc");
        assertEquals(new Outcome(1, outcome.out(), ""), outcome);
        ObjectNode error =
                (ObjectNode) Json.parse(outcome.out()).path("diagnostics").path(0);
        assertEquals(
                Json.parseLeniently("{severity:'error', file:'a.conc', line:2, column:18, end_line:2, end_column:25}"),
                error.remove(List.of("message", "help")));
    }

    @Test
    void jsonAlsoHoldsFaultsOfFilesAndManifests() {
        JsonNode unreadable =
                Json.parse(concerto("check", "--json", "none.conc").out());
        assertFalse(unreadable.path("ok").booleanValue());
        write("Concerto.toml", "[project]\nname = 1\n");
        JsonNode manifest = Json.parse(concerto("check", "--json").out());
        assertEquals("Concerto.toml", Json.text(manifest.path("diagnostics").path(0), "file"));
    }

    @Test
    void irIsNotChecked() {
        write(PROGRAM, Ir.main("RETURN"));
        concerto("check", PROGRAM).assertFails(1, "is IR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "run"})
    @Tag(Launcher.JVM_ONLY)
    void colorNeedsATerminalAndNoObjection(String command) {
        write("a.conc", MISTAKE);
        assertTrue(onTerminal(command).startsWith("\033[1;31merror"));
        assertFalse(concerto(command, "a.conc").err().contains("\033"));
        environment.put("NO_COLOR", "1");
        assertFalse(onTerminal(command).contains("\033"));
    }

    private String onTerminal(String command) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Main.run(
                new Terminal(InputStream.nullInputStream(), screen, screen, folder, environment, true),
                command,
                "a.conc");
        return screen.toString(UTF_8);
    }
}
