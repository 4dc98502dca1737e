package dev.concerto.tests.embedding;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrWriter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each effect is tried in a default context, and then in an open one to show that the attempt was a real one. */
class SandboxTest {
    @TempDir
    Path folder;

    /** As IR, so that the manifest's servers and agents reach a context that can read no manifest. */
    private String compile(String manifest, String program) throws IOException {
        Files.writeString(
                folder.resolve("Concerto.toml"), "[project]\nname = 'p'\nversion = '1'\nentry = 'p.conc'\n" + manifest);
        Compilation compiled = Compiler.compile(new SourceFile("p.conc", program), new DiskFolder(folder));
        return IrWriter.write(requireNonNull(compiled.module(), compiled.diagnostics()::toString));
    }

    private String run(String ir, boolean open, String server) {
        try (Context context = Context.newBuilder("concerto")
                .allowAllAccess(open)
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .option("concerto.EnableTools", "ShellTool")
                .option("concerto.AllowHosts", server)
                .option("concerto.ProjectFolder", folder.toString())
                .build()) {
            return context.eval("concerto", ir).toString();
        }
    }

    private static String main(String expression) {
        return "use std::tools::{FileTool, HttpTool, ShellTool};\nfn main() -> Any { " + expression + " }";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "std::fs::read_file(\"DIR/secret\")",
                "std::fs::list_dir(\"DIR\")",
                "std::fs::create_dir(\"DIR/made\")",
                "std::fs::file_size(\"DIR/secret\")",
                "std::fs::remove_file(\"DIR/secret\")",
                "std::fs::write_file(\"DIR/secret\", \"x\")",
                "std::fs::append_file(\"DIR/secret\", \"x\")",
                "FileTool.read(\"secret\")",
                "FileTool.write(\"secret\", \"x\")",
                "FileTool.exists(\"secret\")"
            })
    void noFile(String expression) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "kept");
        String ir = compile("", main(expression.replace("DIR", folder.toString())));
        String refused = run(ir, false, "");
        assertTrue(refused.startsWith("Err(") && refused.contains("no access to files"), refused);
        assertEquals("kept", Files.readString(secret));
        assertTrue(run(ir, true, "").startsWith("Ok("));
    }

    @Test
    void noSignOfAFile() throws IOException {
        String ir = compile("", main("std::fs::exists(\"" + folder + "\")"));
        assertEquals("false", run(ir, false, ""));
        assertEquals("true", run(ir, true, ""));
    }

    @Test
    void noVariable() {
        String program = "[env(\"PATH\") != nil, std::env::has(\"PATH\"), std::env::all().len() > 0]";
        try (Context closed = Context.create("concerto");
                Context open = Context.newBuilder("concerto")
                        .allowEnvironmentAccess(EnvironmentAccess.INHERIT)
                        .build()) {
            assertEquals(
                    "[false, false, false]", closed.eval("concerto", program).toString());
            assertEquals("[true, true, true]", open.eval("concerto", program).toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ShellTool.exec(\": > marker\")", "Helper.execute(\"hi\")", "Server.ping()"})
    void noProcess(String expression) throws IOException {
        String process = "transport = 'stdio'\ncommand = '/bin/sh'\nargs = ['-c', ': > " + folder + "/marker']\n";
        String ir = compile(
                "[agents.helper]\n" + process + "[mcp.Server]\n" + process,
                "agent Helper { connector: helper }\nmcp Server { fn ping() -> Result<String, ToolError>; }\n"
                        + main(expression));
        String refused = run(ir, false, "");
        assertTrue(refused.startsWith("Err(") && refused.contains("may not start processes"), refused);
        assertFalse(Files.exists(folder.resolve("marker")));
        run(ir, true, "");
        assertTrue(Files.exists(folder.resolve("marker")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "std::http::get(\"URL\")",
                "HttpTool.get(\"URL\")",
                "M.execute(\"hi\")",
                "M.stream(\"hi\")",
                "Server.ping()",
                "Events.ping()"
            })
    void noNetwork(String expression) throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.incrementAndGet();
                exchange.sendResponseHeaders(403, -1);
            }
        });
        server.start();
        try {
            String address = "127.0.0.1:" + server.getAddress().getPort();
            String manifest = """
                    [connections.local]
                    provider = 'custom'
                    base_url = 'URL'
                    [mcp.Server]
                    transport = 'http'
                    url = 'URL'
                    [mcp.Events]
                    transport = 'sse'
                    url = 'URL'
                    """;
            String program = """
                    model M { provider: local, base: "m" }
                    mcp Server { fn ping() -> Result<String, ToolError>; }
                    mcp Events { fn ping() -> Result<String, ToolError>; }
                    """ + main(expression);
            String ir =
                    compile(manifest.replace("URL", "http://" + address), program.replace("URL", "http://" + address));
            String refused = run(ir, false, address);
            assertTrue(refused.startsWith("Err(") && refused.contains("not allowed to use the network"), refused);
            assertEquals(0, requests.get());
            run(ir, true, address);
            assertNotEquals(0, requests.get());
        } finally {
            server.stop(0);
        }
    }
}
