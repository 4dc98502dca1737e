package dev.concerto.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.launcher.session.Terminal;
import dev.concerto.tests.Launcher;
import dev.concerto.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs programs against a model server that others wrote. */
@Tag("interop")
@Timeout(120)
class AimockTest {
    enum Api {
        CHAT("provider: \"openai\", api: \"chat\""),
        RESPONSES("provider: \"openai\", api: \"responses\""),
        MESSAGES("provider: \"anthropic\"");

        final String settings;

        Api(String settings) {
            this.settings = settings;
        }
    }

    private static final String FIXTURES = """
            {fixtures:[
             {match:{userMessage:'greet'}, response:{content:'Grüß dich, 日本'}, chunkSize:4},
             {match:{userMessage:'double', toolResultContains:'42'}, response:{content:'It is 42'}},
             {match:{userMessage:'double', hasToolResult:false},
              response:{toolCalls:[{name:'double', arguments:'{"n":21}'}]}, chunkSize:3},
             {match:{userMessage:'city'}, response:{content:'{"name":"Ulm","size":3}'}},
             {match:{userMessage:'busy', sequenceIndex:0},
              response:{status:429, error:{message:'Slow down', type:'rate_limit_error'}}},
             {match:{userMessage:'busy', sequenceIndex:1}, response:{content:'At last'}}]}""";

    private static final String DECLARATIONS = """
            schema City { name: String, size: Int }
            tool Calc {
                description: "Calculates",
                @describe("Doubles a number")
                @param("n", "The number")
                pub fn double(self, n: Int) -> Result<Int, ToolError> { Ok(n * 2) }
            }
            model Guide { provider: server, base: "small", system_prompt: "Be brief.", tools: [Calc] }
            """;

    @TempDir
    Path folder;

    private Aimock aimock;

    @BeforeEach
    void startAimock() throws IOException {
        aimock = new Aimock(
                Files.writeString(folder.resolve("fixtures.json"), Json.write(Json.parseLeniently(FIXTURES))));
    }

    @AfterEach
    void stopAimock() {
        if (aimock != null) {
            aimock.close();
        }
    }

    private String output(Api api, String statements) throws Exception {
        Files.writeString(
                folder.resolve("main.conc"), """
                connect server { %s, base_url: "%s/v1", api_key: env("KEY"), retry: { max_attempts: 2 } }
                %s
                fn main() { %s }
                """.formatted(api.settings, aimock.url(), DECLARATIONS, statements));
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var terminal = new Terminal(InputStream.nullInputStream(), out, err, folder, Map.of("KEY", "test-key"), false);
        assertEquals(0, Launcher.run(terminal, "run", "main.conc", "--live", "--quiet"), () -> err.toString(UTF_8));
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @EnumSource
    void text(Api api) throws Exception {
        assertEquals("Grüß dich, 日本", output(api, "print(Guide.execute(\"greet\")?.text);"));
    }

    @ParameterizedTest
    @EnumSource
    void stream(Api api) throws Exception {
        assertEquals(
                "Grüß| dic|h, 日|本|",
                output(api, "for chunk in Guide.stream(\"greet\")? { print(chunk.text + \"|\"); }"));
    }

    @ParameterizedTest
    @EnumSource
    void toolLoop(Api api) throws Exception {
        assertEquals("It is 42", output(api, "print(Guide.execute(\"double\")?.text);"));
    }

    @ParameterizedTest
    @EnumSource
    void streamedToolLoop(Api api) throws Exception {
        assertEquals("It is 42", output(api, "for chunk in Guide.stream(\"double\")? { print(chunk.text); }"));
    }

    @ParameterizedTest
    @EnumSource
    void schema(Api api) throws Exception {
        assertEquals("City {name: Ulm, size: 3}", output(api, "print(Guide.execute_with_schema<City>(\"city\")?);"));
    }

    @ParameterizedTest
    @EnumSource
    void rateLimitThenSuccess(Api api) throws Exception {
        assertEquals("At last", output(api, "print(Guide.execute(\"busy\")?.text);"));
    }
}
