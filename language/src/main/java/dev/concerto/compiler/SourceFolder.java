package dev.concerto.compiler;

import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** The compiler's view of a file system: a source file's folder, its subfolders and its parents. */
public interface SourceFolder {
    /** The file at a relative path, or null if there is no regular file there. */
    @Nullable
    InputStream open(String path) throws IOException;

    @Nullable
    SourceFolder parent();

    /** Reads the file as text; {@code name} is used in messages. Throws {@link BadInput} if it is unreadable. */
    default @Nullable SourceFile read(String path, String name) {
        try (InputStream in = open(path)) {
            return in == null ? null : new SourceFile(name, TextFiles.read(in, name, SourceFile.MAX_MIB));
        } catch (IOException e) {
            throw new BadInput("cannot read " + name + ": " + TextFiles.reason(e));
        }
    }
}
