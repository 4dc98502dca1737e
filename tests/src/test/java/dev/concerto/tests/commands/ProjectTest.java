package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running source: files, modules and projects. */
class ProjectTest extends CommandFixture {
    static final String MANIFEST = "[project]\nname = 'shop'\nversion = '1.0.0'\nentry = 'src/main.conc'\n";
    static final String MAIN =
            "mod pricing;\n\nfn main() {\n    println(pricing::share(12, 4));\n    println(pricing::share(1, 0));\n}\n";
    static final String PRICING = "pub fn share(total: Int, people: Int) -> Int {\n    total / people\n}\n";

    private static final String HELLO = "fn main() {\n    println(\"héllo\");\n}\n";

    @Test
    void runsAFileAFolderOrTheProjectAround() {
        write("shop/Concerto.toml", MANIFEST);
        write("shop/src/main.conc", HELLO);
        for (String program : List.of("shop/src/main.conc", "shop", "shop/", "shop/Concerto.toml")) {
            assertEquals(Outcome.printing("héllo\n"), concerto("run", program));
        }
        folder = folder.resolve("shop/src");
        assertEquals(Outcome.printing("héllo\n"), concerto("run"));
    }

    @Test
    void saysWhatIsMissing() {
        concerto("run").assertFails(2, "there is no Concerto.toml", "concerto init");
        write("shop/notes.txt", "");
        concerto("run", "shop").assertFails(1, "it is a folder, and has no Concerto.toml");
        write("shop/Concerto.toml", MANIFEST);
        concerto("run", "shop").assertFails(1, "the project's entry, shop/src/main.conc, does not exist");
    }

    @Test
    void aRunTimeErrorIsShownInItsModule() {
        write("src/main.conc", MAIN);
        write("src/pricing/mod.conc", PRICING);
        Outcome outcome = concerto("run", "src/main.conc");
        assertEquals("3\n", outcome.out());
        outcome.assertFails(1, " --> src/pricing/mod.conc:2:", " 2 |     total / people", "at main (src/main.conc:5:");
    }

    @Test
    void aCompileErrorStopsTheRunBeforeItStarts() {
        write("a.conc", "fn main() {\n    println(1);\n    println(missing);\n}\n");
        Outcome outcome = concerto("run", "a.conc");
        assertEquals("", outcome.out());
        outcome.assertFails(1, " --> a.conc:3:13", "^^^^^^^");
    }

    @Test
    void warningsGoToStandardErrorUnlessQuiet() {
        write("Concerto.toml", MANIFEST + "nmae = 'x'\n");
        write("src/main.conc", HELLO);
        concerto("run").assertFails(0, "warning: unknown key `nmae`", " --> Concerto.toml:5:1");
        assertEquals(Outcome.printing("héllo\n"), concerto("run", "--quiet"));
    }

    @Test
    void theManifestIsFoundAboveTheSource() {
        write("Concerto.toml", MANIFEST + "[connections.own]\nprovider = 'openai'\napi_key_env = 'OWN_KEY'\n");
        write(
                "a/b/ask.conc",
                "model M { provider: own, base: \"m\" }\nfn main() { println(M.execute(\"hi\")?.text); }");
        Outcome outcome = concerto("run", "a/b/ask.conc");
        assertEquals("[mock response to: hi]\n", outcome.out());
        outcome.assertFails(0, "OWN_KEY is not set");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void filesSavedOnWindowsAreTheSame(String encoding) {
        Map.of("Concerto.toml", MANIFEST, "src/main.conc", MAIN, "src/pricing.conc", PRICING)
                .forEach((name, text) ->
                        write(name, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding))));
        concerto("run").assertFails(1, "division by zero", " --> src/pricing.conc:2:");
    }

    @Test
    void anUnreadableModuleIsNamed() {
        write("main.conc", MAIN);
        write("pricing.conc", "\n// caf\u00E9\n".getBytes(StandardCharsets.ISO_8859_1));
        concerto("run", "main.conc").assertFails(1, "pricing.conc:2: invalid UTF-8");
        write("pricing.conc", " ".repeat((16 << 20) + 1));
        concerto("run", "main.conc").assertFails(1, "pricing.conc is larger than the limit of 16 MiB");
    }

    @Test
    void aFileOfAnotherEndingIsKnownByItsText() {
        write("script", HELLO);
        assertEquals(Outcome.printing("héllo\n"), concerto("run", "script"));
        write("script", Ir.main("PUSH arg:1; " + Ir.PRINT));
        assertEquals(Outcome.printing("1\n"), concerto("run", "script"));
    }

    @Test
    void disasmTakesSource() {
        write("a.conc", HELLO);
        Outcome outcome = concerto("disasm", "a.conc");
        assertTrue(outcome.status() == 0 && outcome.out().contains("println"), outcome::toString);
    }
}
