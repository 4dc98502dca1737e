package dev.concerto.runtime.io;

import static java.util.Objects.requireNonNullElse;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.util.Locale;

/** The part of the file system that FileTool may touch. */
final class ProjectFolder {
    private static final int MAX_LINKS = 40;
    private static final int MAX_PATH = 4096;

    /** The path is outside the project folder, or names a file of keys. */
    static final class OutOfBounds extends IOException {
        OutOfBounds(String reason) {
            super(reason);
        }
    }

    private final TruffleFile root;
    private int linksFollowed;

    private ProjectFolder(TruffleFile root) {
        this.root = root;
    }

    /** Resolves {@code path} and all its symbolic links. The file need not exist. */
    static TruffleFile locate(TruffleFile folder, String path) throws IOException {
        if (path.length() > MAX_PATH) {
            throw new IOException("the path is too long");
        }
        return new ProjectFolder(folder.getCanonicalFile()).checked(path);
    }

    private TruffleFile checked(String path) throws IOException {
        TruffleFile file = withoutLinks(root.resolve(path));
        if (!file.startsWith(root)) {
            throw new OutOfBounds("it is outside the project folder");
        }
        TruffleFile secrets = root.resolve(".env");
        if (file.exists() && secrets.exists() && file.isSameFile(secrets)) {
            throw holdsKeys();
        }
        return file;
    }

    /** Resolves one path component at a time, because {@code realpath} fails on a dangling link. */
    private TruffleFile withoutLinks(TruffleFile file) throws IOException {
        TruffleFile parent = file.getParent();
        if (parent == null) {
            return file;
        }
        TruffleFile folder = withoutLinks(parent);
        String name = file.getName();
        if (name.equals(".")) {
            return folder;
        }
        if (name.equals("..")) {
            return requireNonNullElse(folder.getParent(), folder);
        }
        if (folder.startsWith(root) && isEnvName(name)) {
            throw holdsKeys();
        }
        TruffleFile entry = folder.resolve(name);
        if (!entry.isSymbolicLink()) {
            return entry;
        }
        if (++linksFollowed > MAX_LINKS) {
            throw new IOException("it leads through too many symbolic links");
        }
        return withoutLinks(folder.resolve(entry.readSymbolicLink().getPath()));
    }

    private static boolean isEnvName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.equals(".env") || lower.startsWith(".env.");
    }

    private static OutOfBounds holdsKeys() {
        return new OutOfBounds("`.env` files hold keys, and FileTool keeps away from them");
    }
}
