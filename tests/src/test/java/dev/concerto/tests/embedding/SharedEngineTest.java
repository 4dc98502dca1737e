package dev.concerto.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several contexts of one engine. */
class SharedEngineTest {
    private static final Source PROGRAM = Source.create("concerto", """
            hashmap seen: HashMap<String, Int> = HashMap::new();
            tool Names {
                description: "Names",
                @describe("Gives one")
                pub fn own(self) -> Result<String, ToolError> { Ok("nobody") }
            }
            fn visit() -> String {
                let _ = parallel for n in 0..50 { std::time::sleep(1); seen.set("${n}", (seen.get("${n}") ?? 0) + 1) };
                "${Names.own()} ${seen.get("49")}"
            }
            fn main() {}
            """);

    private static Value load(Context context) {
        context.eval(PROGRAM);
        return context.getBindings("concerto");
    }

    @Test
    void storesAndHandlersBelongToOneContext() {
        try (Engine engine = Engine.create("concerto");
                Context first = Context.newBuilder("concerto").engine(engine).build();
                Context second = Context.newBuilder("concerto").engine(engine).build()) {
            Value one = load(first);
            Value other = load(second);
            one.getMember("runtime").invokeMember("register_tool", "Names", "own", (ProxyExecutable) _ -> "first");
            one.invokeMember("visit");
            assertEquals("Ok(first) Some(2)", one.invokeMember("visit").asString());
            assertEquals("Ok(nobody) Some(1)", other.invokeMember("visit").asString());
        }
    }

    @Test
    void declarationsBelongToOneContext() {
        Source use = Source.create("concerto", "own()");
        try (Engine engine = Engine.create("concerto");
                Context first = Context.newBuilder("concerto").engine(engine).build();
                Context second = Context.newBuilder("concerto").engine(engine).build()) {
            first.eval("concerto", "fn own() -> Int { 1 }");
            assertEquals(1, first.eval(use).asInt());
            ContextFixture.assertFails("own", () -> second.eval(use));
            second.eval("concerto", "fn own() -> Int { 2 }");
            assertEquals(2, second.eval(use).asInt());
        }
    }

    @Test
    void aModuleThatOneContextMayReadStaysHiddenFromAnother(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("secret.conc"), "pub fn number() -> Int { 5 }");
        Path file =
                Files.writeString(folder.resolve("main.conc"), "mod secret;\nfn main() -> Int { secret::number() }");
        Source main = Source.newBuilder("concerto", file.toFile()).build();
        try (Engine engine = Engine.create("concerto");
                Context open = Context.newBuilder("concerto")
                        .engine(engine)
                        .allowIO(IOAccess.ALL)
                        .build();
                Context closed = Context.newBuilder("concerto").engine(engine).build()) {
            assertEquals(5, open.eval(main).asInt());
            ContextFixture.assertFails("secret", () -> closed.eval(main));
        }
    }

    @Test
    void aSourceIsCompiledOnce() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Engine engine = Engine.newBuilder("concerto")
                .allowExperimentalOptions(true)
                .option("engine.TraceSourceCacheDetails", "true")
                .logHandler(log)
                .build()) {
            for (int i = 0; i < 3; i++) {
                try (Context context =
                        Context.newBuilder("concerto").engine(engine).build()) {
                    load(context);
                }
            }
        }
        assertEquals(
                1,
                log.toString(UTF_8)
                        .lines()
                        .filter(line -> line.contains("source-cache-miss"))
                        .count(),
                log::toString);
        assertEquals(
                2,
                log.toString(UTF_8)
                        .lines()
                        .filter(line -> line.contains("source-cache-hit"))
                        .count(),
                log::toString);
    }

    @Test
    void contextsRunSideBySide() throws InterruptedException, ExecutionException {
        try (Engine engine = Engine.create("concerto");
                ExecutorService threads = Executors.newFixedThreadPool(4)) {
            Callable<String> visit = () -> {
                try (Context context =
                        Context.newBuilder("concerto").engine(engine).build()) {
                    return load(context).invokeMember("visit").asString();
                }
            };
            for (Future<String> result : threads.invokeAll(Collections.nCopies(12, visit))) {
                assertEquals("Ok(nobody) Some(1)", result.get());
            }
        }
    }
}
