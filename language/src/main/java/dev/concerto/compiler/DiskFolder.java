package dev.concerto.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A folder of the machine's own file system. */
public final class DiskFolder implements SourceFolder {
    private final Path folder;

    /** Resolves symbolic links, so that the parent folders do not depend on the path by which this one was reached. */
    public DiskFolder(Path folder) {
        this.folder = realPath(folder);
    }

    private static Path realPath(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException _) {
            return folder.toAbsolutePath().normalize();
        }
    }

    public Path path() {
        return folder;
    }

    @Override
    public @Nullable InputStream open(String path) throws IOException {
        try {
            Path file = folder.resolve(path);
            return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
        } catch (InvalidPathException _) {
            return null;
        }
    }

    @Override
    public @Nullable SourceFolder parent() {
        Path parent = folder.getParent();
        return parent == null ? null : new DiskFolder(parent);
    }
}
