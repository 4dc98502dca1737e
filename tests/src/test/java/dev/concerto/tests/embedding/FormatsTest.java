package dev.concerto.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.formats.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.ByteSequence;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Imported formats, which an embedder chooses by MIME type. */
class FormatsTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Context context = Context.newBuilder("concerto")
            .allowHostAccess(HostAccess.ALL)
            .out(out)
            .build();

    @AfterEach
    void closeContext() {
        context.close();
    }

    private Value eval(String mimeType, String text) {
        return context.eval(
                Source.newBuilder("concerto", text, "given").mimeType(mimeType).buildLiteral());
    }

    private static Source arp(byte[] bytes) {
        return Source.newBuilder("concerto", ByteSequence.create(bytes), "song")
                .mimeType("application/x-arp")
                .buildLiteral();
    }

    @ParameterizedTest
    @MethodSource("dev.concerto.tests.formats.Samples#names")
    void aFileIsKnownByItsEnding(String name, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve(name), Samples.bytes(name));
        context.eval(Source.newBuilder("concerto", file.toFile()).build());
        assertEquals(Samples.output(name), out.toString(UTF_8));
    }

    @Test
    void anObjectIrLibraryOffersItsMethods() {
        eval(
                "application/x-objectir",
                "module M\nclass Sums { static method Twice(n: int32) -> int32 { ldarg n; dup; add } }");
        assertEquals(
                42,
                context.getBindings("concerto")
                        .getMember("Sums.Twice")
                        .execute(21)
                        .asInt());
    }

    @Test
    void mcodeGivesWhatMainReturns() {
        assertEquals(
                1.5,
                eval("application/x-mcode", "{\"main\":{\"instructions\":[[\"access\",1,1.5],[\"return\",1]]}}")
                        .asDouble());
    }

    @Test
    void agentusCallsTheEmbeddersTools() {
        ProxyExecutable count = given -> Map.of("sizes", List.of(given[0].getArraySize(), given[1].asInt()));
        context.getBindings("concerto").getMember("runtime").invokeMember("register_tool", "count", "call", count);
        eval("application/x-agentus", """
                tool count { param items: list[str]; param more: num = 5 }
                let sizes = count(["a", "b"])["sizes"]
                sizes.push(sizes[0] + sizes[1])
                emit sizes
                """);
        assertEquals("[2, 5, 7]\n", out.toString(UTF_8));
    }

    @Test
    void aMalformedFileIsASyntaxError() {
        assertTrue(assertThrows(PolyglotException.class, () -> eval("application/x-agentus", "emit"))
                .isSyntaxError());
        PolyglotException binary = assertThrows(PolyglotException.class, () -> context.eval(arp(new byte[3])));
        assertTrue(binary.isSyntaxError() && binary.getMessage().contains("byte 0"), binary::toString);
    }
}
