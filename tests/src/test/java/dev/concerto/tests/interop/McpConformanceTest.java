package dev.concerto.tests.interop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client scenarios of MCP's conformance suite, but for those of OAuth and elicitation. */
@Tag("interop")
class McpConformanceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initialize | absent()                    | absent().is_err()
            tools_call | add_numbers(a: Int, b: Int) | add_numbers(2, 3).is_ok()
            sse-retry  | test_reconnection()         | test_reconnection().is_ok()
            """)
    void passes(String scenario, String signature, String check) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("template"), """
                mcp Peer { url: "SERVER_URL", fn %s -> Result<String, ToolError>; }
                fn main() { assert(Peer.%s); }
                """.formatted(signature, check));
        Files.writeString(folder.resolve("client"), """
                sed "s|SERVER_URL|$1|" template > main.conc
                exec "$CONCERTO" run main.conc
                """);
        String output = McpPeers.runIsolated(
                folder,
                "node '%s' client --command 'sh client' --scenario %s --timeout 120000"
                        .formatted(McpPeers.program("conformance"), scenario));
        assertTrue(output.contains("0 failed") && output.contains("OVERALL: PASSED"), output);
    }
}
