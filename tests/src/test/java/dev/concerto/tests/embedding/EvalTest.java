package dev.concerto.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Source through the polyglot API. */
class EvalTest {
    @TempDir
    Path folder;

    private static Context.Builder context() {
        return Context.newBuilder("concerto");
    }

    private Source file(String name, String text) throws IOException {
        return Source.newBuilder(
                        "concerto",
                        Files.writeString(folder.resolve(name), text).toFile())
                .build();
    }

    @Test
    void takesSourceOrIrWithoutFileAccess() throws IOException {
        try (Context context = context().build()) {
            assertEquals(42, context.eval("concerto", "let a = 6; a * 7").asInt());
            assertEquals(
                    2,
                    context.eval(file("a.conc", "\uFEFFfn main() -> Int {\r\n 2\r\n}"))
                            .asInt());
            assertEquals(7, context.eval("concerto", """
                    {"functions": [{"name": "main", "instructions": [{"op": "PUSH", "arg": 7}, {"op": "RETURN"}]}],
                     "version": "0.1.0"}
                    """).asInt());
        }
    }

    @Test
    void knowsFilesByTheirEndings() throws IOException {
        File source = Files.writeString(folder.resolve("a.conc"), "\"é\"", StandardCharsets.UTF_16)
                .toFile();
        assertEquals("concerto", Source.findLanguage(source));
        assertEquals("application/x-concerto", Source.findMimeType(source));
        assertEquals("application/x-concerto-ir", file("a.conc-ir", "{}").getMimeType());
        try (Context context = context().build()) {
            assertEquals(
                    "é",
                    context.eval(Source.newBuilder("concerto", source).build()).asString());
        }
    }

    @Test
    void modulesNeedFileAccess() throws IOException {
        file("secret.conc", "pub fn number() -> Int { 5 }");
        Source main = file("main.conc", "mod secret;\nfn main() -> Int { secret::number() }");
        try (Context open = context().allowIO(IOAccess.ALL).build();
                Context closed = context().build()) {
            assertEquals(5, open.eval(main).asInt());
            assertTrue(assertThrows(PolyglotException.class, () -> closed.eval(main))
                    .isSyntaxError());
        }
    }

    @Test
    void aCompileErrorIsASyntaxErrorAtItsPlace() throws IOException {
        file("part.conc", "pub fn f() -> Int {\r\n    missing\r\n}");
        Source main = file("main.conc", "mod part;\nfn main() -> Int { part::f() }");
        try (Context context = context().allowIO(IOAccess.ALL).build()) {
            PolyglotException error = assertThrows(PolyglotException.class, () -> context.eval(main));
            assertTrue(error.isSyntaxError() && error.getMessage().contains(" --> part.conc:2:5"), error::getMessage);
            assertEquals("part.conc", error.getSourceLocation().getSource().getName());
            assertEquals("missing", error.getSourceLocation().getCharacters().toString());
        }
    }
}
