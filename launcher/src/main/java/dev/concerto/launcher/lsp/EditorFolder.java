package dev.concerto.launcher.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.compiler.SourceFolder;
import dev.concerto.compiler.syntax.SourceFile;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A source folder that reads through the editor's documents, so the compiler sees unsaved edits. */
record EditorFolder(Path path, Function<String, @Nullable SourceFile> files) implements SourceFolder {
    /** The folder that contains a document, or null if the document is not a file. */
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
