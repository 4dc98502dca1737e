package dev.concerto.launcher.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.compiler.SourceFolder;
import dev.concerto.compiler.syntax.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A folder whose files come from the editor. */
record EditorFolder(Path path, Function<String, @Nullable SourceFile> files) implements SourceFolder {
    /** Null for a document that is no file. */
    static @Nullable EditorFolder around(String name, Function<String, @Nullable SourceFile> files) {
        Path parent = DocumentStore.isFile(name) ? Path.of(name).getParent() : null;
        return parent == null ? null : new EditorFolder(parent, files);
    }

    @Override
    public @Nullable SourceFile read(String relative, String name) {
        return files.apply(DocumentStore.nameOf(path.resolve(relative)));
    }

    @Override
    public @Nullable InputStream open(String relative) {
        SourceFile file = read(relative, relative);
        return file == null ? null : new ByteArrayInputStream(file.text().getBytes(UTF_8));
    }

    @Override
    public @Nullable EditorFolder parent() {
        Path parent = path.getParent();
        return parent == null ? null : new EditorFolder(parent, files);
    }
}
