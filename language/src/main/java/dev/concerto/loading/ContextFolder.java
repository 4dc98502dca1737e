package dev.concerto.loading;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import dev.concerto.compiler.SourceFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import org.jspecify.annotations.Nullable;

/**
 * A source's folder, read through Truffle's file system so that an embedder's limits on file access apply to the
 * compiler too.
 */
record ContextFolder(TruffleFile folder) implements SourceFolder {
    /** Null for a source that is no file, and in a context that may not read files. */
    static @Nullable ContextFolder of(Source source, Env env) {
        if (source.getPath() == null || !env.isFileIOAllowed()) {
            return null;
        }
        try {
            TruffleFile parent =
                    env.getPublicTruffleFile(source.getPath()).getAbsoluteFile().getParent();
            return parent == null ? null : new ContextFolder(parent.getCanonicalFile());
        } catch (IOException | SecurityException | IllegalArgumentException | UnsupportedOperationException _) {
            return null;
        }
    }

    @Override
    public @Nullable InputStream open(String path) throws IOException {
        try {
            TruffleFile file = folder.resolve(path);
            return file.isRegularFile() ? file.newInputStream() : null;
        } catch (SecurityException | InvalidPathException _) {
            return null;
        }
    }

    @Override
    public @Nullable SourceFolder parent() {
        TruffleFile parent = folder.getParent();
        return parent == null ? null : new ContextFolder(parent);
    }
}
