package dev.concerto.compiler.manifest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestTest {
    private static final String PROJECT = "[project]\nname = 'p'\nversion = '1'\nentry = 'main.conc'\n";
    private static final String FULL = PROJECT + """
            [connections.a] # a comment with [brackets] and key = 'value'
            provider = "openai"
            api = "responses"
            api_key_env = "KEY"
            base_url = "https://example.invalid/v1"
            default_model = "m"
            timeout = 5
            organization = "o"
            project = "p"
            headers = { "X-Team" = "a\\"b" }
            retry = { max_attempts = 2, backoff = "linear", initial_delay_ms = 0, max_delay_ms = 9, retry_on = ["timeout"] }
            rate_limit = { requests_per_minute = 1, tokens_per_minute = 2, concurrent_requests = 3 }
            models.fast = "m"
            [connections.a.prices]
            "m-4.1" = { input = 0.15, output = 2 }
            [mcp.Files]
            transport = "stdio"
            command = "files"
            args = [
                "-a", # all
                '''b'''',
            ]
            working_dir = "."
            env = { A = "B" }
            [mcp.Web]
            transport = "http"
            url = "https://example.invalid/mcp"
            headers = { A = "b" }
            timeout = 0.5
            [agents.helper]
            transport = "stdio"
            command = "helper"
            [agents.helper.params]
            since = 2026-01-02 03:04:05
            limits = [{ a = 1 }, { b = true }]
            """;

    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private Manifest read(String text) {
        return Manifest.read(new SourceFile("Concerto.toml", text), diagnostics);
    }

    private String report() {
        return DiagnosticText.render(diagnostics, false);
    }

    private void assertReports(String... fragments) {
        for (String fragment : fragments) {
            assertTrue(report().contains(fragment), this::report);
        }
    }

    @Test
    void takesEveryKey() {
        Manifest manifest = read(FULL);
        assertEquals("", report());
        assertEquals("main.conc", manifest.entry());
        assertEquals(
                "{\"m-4.1\":{\"input\":0.15,\"output\":2}}",
                Json.write(manifest.settings().connections().get("a").path("prices")));
        assertEquals(
                List.of("Files", "Web"),
                List.copyOf(manifest.settings().mcpServers().keySet()));
        assertEquals(Set.of("helper"), manifest.settings().agents().keySet());
    }

    @Test
    void anUnknownKeyIsDroppedWithAWarningAtItsLine() {
        Manifest manifest = read(FULL + "[connections.b]\nprovider = 'ollama'\n  default_modle = 'm'\n");
        assertReports(
                "warning: unknown key `default_modle` in [connections.b]; did you mean `default_model`?",
                "Concerto.toml:" + (FULL.lines().count() + 3) + ":3");
        assertFalse(manifest.settings().connections().get("b").has("default_modle"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [connections.a]                                       | 5:14 | missing required field `provider` in [connections.a]
            [connections.a];provider = 'openai'                   | 5:14 | missing required field `api_key_env`
            [connections.a];provider = 'custom'                   | 5:14 | missing required field `base_url`
            [connections.a];provider = 'opnai'                    | 6:1  | unknown provider `opnai`; did you mean `openai`?
            [connections.a];provider = 'ollama';timeout = '5'     | 7:1  | must be a number of seconds above 0, not the string "5"
            [connections.a];provider = 'ollama';timeout = inf     | 7:1  | not inf
            [connections.a];provider = 'ollama';retry = { backoff = 'liner' } | 7:11 | did you mean `linear`?
            [connections.a];provider = 'ollama';prices.m.input = 1 | 7:8 | missing required field `output`
            [[connections]];provider = 'ollama'                   | 5:3  | must be a table, not an array
            [mcp.M];transport = 'stdio'                           | 5:6  | missing required field `command`
            [mcp.M];transport = 'http'                            | 5:6  | missing required field `url`
            [agents.a];transport = 'stdio';command = 'c';args = 'x' | 8:1 | must be an array
            [agents.a];transport = 'stdio';command = 'c';params.x = nan | 8:8 | must be a finite number
            name = 'again';;# note;[mcp]                          | 5:1  | invalid TOML: duplicate key
            [connections.a];provider = openai;                    | 6:   | a string needs quotes
            [connections.a];provider = “openai”;                  | 6:12 | curly quotes
            ```                                                   | 5:1  | Markdown code fence
            [connections.a];provider = "openai;timeout = 1        | 6:   | invalid TOML
            """)
    void refusesAtTheLine(String lines, String place, String cause) {
        assertNull(read(PROJECT + lines.replace(';', '\n')));
        assertReports("error: ", "Concerto.toml:" + place, cause);
    }

    @Test
    void needsAProject() {
        assertNull(read(""));
        assertReports("missing required field `project`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"api_key = 'sk-Hidden'", "api_key_env = 'sk-Hidden'", "api_key = sk-Hidden"})
    void aKeyIsRefusedAndNotShown(String line) {
        assertNull(read(PROJECT + "[connections.a]\nprovider = 'ollama'\n" + line));
        assertReports("Concerto.toml:7:");
        assertFalse(report().contains("Hidden"), this::report);
    }

    @Test
    void aSecretHeaderGetsAWarning() {
        assertNotNull(read(PROJECT + "[connections.a]\nprovider = 'ollama'\nheaders.Authorization = 'Bearer Hidden'"));
        assertReports("looks like a secret");
        assertFalse(report().contains("Hidden"), this::report);
    }

    @Test
    void deepNestingIsRefused() {
        assertNull(read(PROJECT + "a = " + "[".repeat(100_000)));
        assertNull(read(PROJECT + "a" + ".a".repeat(100_000) + " = 1"));
    }

    @Test
    void noMutationEndsInAJavaException() {
        Random random = new Random(22);
        String inserts = "[]{}=.,\"'#\\\n a1";
        for (int round = 0; round < 2000; round++) {
            int at = random.nextInt(FULL.length());
            int end = Math.min(FULL.length(), at + random.nextInt(4));
            diagnostics.clear();
            Manifest manifest = read(
                    FULL.substring(0, at) + inserts.charAt(random.nextInt(inserts.length())) + FULL.substring(end));
            assertEquals(manifest == null, report().contains("error: "), this::report);
        }
    }
}
