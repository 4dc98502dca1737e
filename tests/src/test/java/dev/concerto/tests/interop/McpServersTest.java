package dev.concerto.tests.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MCP's reference servers. */
@Tag("interop")
class McpServersTest {
    private static final String EVERYTHING = """
            struct Weather { temperature: Float, conditions: String, humidity: Float }

            mcp Everything {
                %s,
                fn echo(message: String) -> Result<String, ToolError>;
                fn get_sum(a: Int, b: Float) -> Result<String, ToolError>;
                fn get_structured_content(location: String) -> Result<Weather, ToolError>;
                fn get_tiny_image() -> Result<String, ToolError>;
            }

            fn main() {
                println(Everything.echo("é日本"));
                println(parallel for n in 1..3 { Everything.get_sum(n, 0.5).unwrap() });
                println(Everything.get_structured_content("Chicago").unwrap().humidity > 0.0);
                println(Everything.get_structured_content("Nowhere").is_err());
                println(Everything.get_tiny_image().unwrap().contains("[image: image/png]"));
            }
            """;
    private static final String EVERYTHING_PRINTS = """
            Ok(Echo: é日本)
            [The sum of 1 and 0.5 is 1.5., The sum of 2 and 0.5 is 2.5.]
            true
            true
            true
            """;
    private static final String RUN = "LANG=C \"$CONCERTO\" run main.conc";

    @TempDir
    Path folder;

    private String run(String source, String script) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("main.conc"), source);
        return McpPeers.runIsolated(folder, script);
    }

    private static String command(String server, String argument) {
        return "command: \"node '%s' %s\"".formatted(McpPeers.program(server), argument);
    }

    @Test
    void everythingOverStdio() throws IOException, InterruptedException {
        assertEquals(EVERYTHING_PRINTS, run(EVERYTHING.formatted(command("server-everything", "stdio")), RUN));
    }

    @ParameterizedTest
    @CsvSource({"streamableHttp, /mcp", "sse, /sse"})
    void everythingOverHttp(String transport, String path) throws IOException, InterruptedException {
        String script = """
                PORT=3001 node '%s' %s > server.log 2>&1 &
                until (: < /dev/tcp/127.0.0.1/3001) 2> /dev/null; do kill -0 $!; sleep 0.1; done
                """.formatted(McpPeers.program("server-everything"), transport);
        assertEquals(
                EVERYTHING_PRINTS,
                run(EVERYTHING.formatted("url: \"http://127.0.0.1:3001" + path + "\""), script + RUN));
    }

    @Test
    void filesystem() throws IOException, InterruptedException {
        Path files = Files.createDirectory(folder.resolve("files")).toRealPath();
        String source = """
                struct Edit { oldText: String, newText: String }

                mcp Files {
                    %s,
                    fn write_file(path: String, content: String) -> Result<String, ToolError>;
                    fn edit_file(path: String, edits: Array<Edit>) -> Result<String, ToolError>;
                    fn read_text_file(path: String, head: Option<Int> = None) -> Result<String, ToolError>;
                }

                fn main() {
                    let note = "%s/note.txt";
                    Files.write_file(note, "one\\ntwo").unwrap();
                    Files.edit_file(note, [Edit { oldText: "one", newText: "é日本" }]).unwrap();
                    println(Files.read_text_file(note, Some(1)));
                    println("${Files.read_text_file(note + ".missing")}".contains("ENOENT"));
                }
                """.formatted(command("server-filesystem", "files"), files);
        assertEquals("Ok(é日本)\ntrue\n", run(source, RUN));
        assertEquals("é日本\ntwo", Files.readString(files.resolve("note.txt")));
    }
}
