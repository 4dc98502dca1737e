package dev.concerto.tests.embedding;

import static dev.concerto.tests.embedding.ContextFixture.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Persistent hashmaps, as an embedder configures and confines them. */
class PersistenceTest {
    private static final String PROGRAM = "hashmap counts: HashMap<String, Int> = HashMap::new();";

    @TempDir
    Path folder;

    private Context context(IOAccess files, Path file) {
        return Context.newBuilder("concerto")
                .allowIO(files)
                .option("concerto.Persist.counts", file.toString())
                .build();
    }

    private Context context(IOAccess files) {
        return context(files, folder.resolve("counts.json"));
    }

    private static IOAccess only(FileSystem files) {
        return IOAccess.newBuilder().fileSystem(files).build();
    }

    private static Value counts(Context context) {
        context.eval("concerto", PROGRAM);
        return context.getBindings("concerto").getMember("counts");
    }

    @Test
    void writesOfTheHostAndOfLaterEvalsAreSaved() {
        try (Context context = context(IOAccess.ALL)) {
            counts(context).putHashEntry("a", 1);
            context.eval("concerto", "counts.set(\"b\", 2);");
            counts(context).putHashEntry("c", 3);
        }
        try (Context context = context(IOAccess.ALL)) {
            assertEquals("[a, b, c]", counts(context).invokeMember("keys").toString());
        }
    }

    @Test
    void aSecondContextIsRefusedUntilTheFirstIsClosed() {
        try (Context second = context(IOAccess.ALL)) {
            try (Context first = context(IOAccess.ALL)) {
                counts(first).putHashEntry("a", 1);
                assertFails("another hashmap of this process is using it", () -> counts(second));
                Value unloaded = second.getBindings("concerto").getMember("counts");
                assertFails("was not loaded", () -> unloaded.putHashEntry("b", 2));
            }
            assertEquals(1, counts(second).getHashValue("a").asInt());
        }
    }

    @Test
    void aContextThatMayNotWriteTouchesNoFile() throws IOException {
        for (IOAccess files :
                List.of(IOAccess.NONE, only(FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem())))) {
            try (Context context = context(files)) {
                assertFails("this context may not write to that file", () -> counts(context));
            }
        }
        try (var made = Files.list(folder)) {
            assertEquals(List.of(), made.toList());
        }
    }

    @Test
    void aVirtualFileSystemKeepsItToItself() throws IOException {
        Path file = folder.resolve("counts.json");
        try (var zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            for (int run = 0; run < 2; run++) {
                try (Context context = context(only(FileSystem.newFileSystem(zip)), file)) {
                    Value counts = counts(context);
                    assertEquals(run, counts.getHashSize());
                    counts.putHashEntry("run " + run, run);
                }
            }
        }
        assertFalse(Files.exists(file) || Files.exists(folder.resolve("counts.json.lock")));
    }
}
