package dev.concerto.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerTest {
    private static final String MANIFEST = """
            project = { name = "p", version = "1", entry = "src/main.conc" }
            connections.own = { provider = "ollama", timeout = 5, prices.m = { input = 0.5, output = 1 } }
            mcp.Files = { transport = "stdio", command = "files" }
            agents.helper = { transport = "stdio", command = "helper", params = { depth = 2 } }
            """;

    @TempDir
    Path project;

    private Compilation compile(String main, String part) throws IOException {
        Path sources = Files.createDirectories(project.resolve("src"));
        Files.writeString(project.resolve("Concerto.toml"), MANIFEST);
        Files.writeString(sources.resolve("part.conc"), part);
        return Compiler.compile(new SourceFile("src/main.conc", main), new DiskFolder(sources));
    }

    @Test
    void everyKindOfDeclarationSurvivesWritingAndReading() throws IOException {
        Compilation compiled = compile("""
                mod part;
                const LIMIT: Int = 3;
                enum Shape { Dot, Line(Int), Box { side: Float } }
                schema Note { text: String, mood: "up" | "down", stars: Int = 1, tag?: String }
                hashmap seen: HashMap<String, Array<(Int, Bool)>> = HashMap::new();
                ledger facts: Ledger = Ledger::new();
                memory chat: Memory = Memory::new(max: 4);
                tool Clock {
                    description: "Tells the time",
                    @describe("The hour") @param("zone", "Hours east")
                    pub fn hour(self, zone: Int) -> Int { zone }
                }
                mcp Files {
                    @describe("Reads a file") @param("path", "Its path")
                    fn read(path: String) -> Result<String, ToolError>;
                }
                @retry(max: 2)
                model Writer { provider: own, base: "m", temperature: 1.0, max_tokens: 9, tools: [Clock, Files] }
                agent Helper { connector: helper, timeout: 5 }
                pipeline Flow {
                    @timeout(seconds: 3)
                    stage first(text: String) -> Int { len(text) }
                    stage second(size: Int) -> Int { part::twice(size) + LIMIT }
                }
                fn main() {
                    let _ = listen Helper.execute("go") { "note" => |note: Note| { println(note); }, };
                }
                @test @expect_fail("no") fn fails() { panic("no"); }
                """, "pub fn twice(n: Int, by: Int = 2) -> Int { n * by }");
        assertNotNull(compiled.module(), () -> DiagnosticText.render(compiled.diagnostics(), false));
        assertEquals(compiled.module(), IrReader.read(IrWriter.write(compiled.module()), "written", _ -> {}));
        assertEquals(
                List.of("main.conc", "part.conc"),
                List.copyOf(compiled.sources().keySet()));
    }

    @Test
    void diagnosticsComeByFileAndPlace() throws IOException {
        Compilation compiled =
                compile("mod part;\nfn main() { a(); }\nstruct S { field: Missing }", "pub fn f() { b(); }");
        assertNull(compiled.module());
        assertEquals(
                List.of("src/main.conc:2", "src/main.conc:3", "src/part.conc:1"),
                compiled.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(error -> error.file().name() + ":"
                                + error.file().lineOf(error.range().start()))
                        .toList());
    }
}
