package dev.concerto.runtime.stores.files;

import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * File locks and fsync, which {@code TruffleFile} lacks. It uses the JDK directly only for a real file that the context
 * may write. On an embedder's virtual file system it does nothing.
 */
final class FileLockAndSync implements Closeable {
    /**
     * The files locked in this process. Closing any channel of a file drops the process's lock, so these are never
     * opened again.
     */
    private static final Set<String> HELD = new HashSet<>();

    private final String lockPath;
    private final @Nullable FileChannel lock;

    private FileLockAndSync(String lockPath, @Nullable FileChannel lock) {
        this.lockPath = lockPath;
        this.lock = lock;
    }

    /** The lock file is never deleted: a second process could end up holding a lock on the deleted file. */
    static FileLockAndSync lock(TruffleFile lockFile) throws IOException {
        String path = lockFile.getPath();
        synchronized (HELD) {
            create(lockFile);
            if (!isOnMachine(lockFile)) {
                return new FileLockAndSync(path, null);
            }
            if (HELD.contains(path)) {
                throw new IOException("another hashmap of this process is using it");
            }
            FileLockAndSync disk = new FileLockAndSync(path, locked(FileChannel.open(Path.of(path), WRITE)));
            HELD.add(path);
            return disk;
        }
    }

    private static void create(TruffleFile lockFile) throws IOException {
        try {
            lockFile.createFile();
        } catch (FileAlreadyExistsException _) {
            if (!lockFile.isWritable() || !lockFile.isRegularFile()) {
                throw new AccessDeniedException(lockFile.getPath());
            }
        }
    }

    private static boolean isOnMachine(TruffleFile file) {
        try {
            return Files.getLastModifiedTime(Path.of(file.getPath())).equals(file.getLastModifiedTime());
        } catch (IOException | InvalidPathException | UnsupportedOperationException _) {
            return false;
        }
    }

    private static FileChannel locked(FileChannel channel) throws IOException {
        boolean taken = false;
        try {
            taken = channel.tryLock() != null;
        } catch (OverlappingFileLockException _) {
            // This class, in another class loader of this process, holds the lock.
        } finally {
            if (!taken) {
                channel.close();
            }
        }
        if (!taken) {
            throw new IOException("another process is using it");
        }
        return channel;
    }

    void sync(TruffleFile file) throws IOException {
        if (lock != null) {
            try (FileChannel channel = FileChannel.open(Path.of(file.getPath()), WRITE)) {
                channel.force(true);
            }
        }
    }

    /** Syncs the folder, which makes a rename durable. */
    void syncFolderOf(TruffleFile file) {
        if (lock != null) {
            try (FileChannel folder =
                    FileChannel.open(Path.of(requireNonNull(file.getParent()).getPath()), READ)) {
                folder.force(true);
            } catch (IOException _) {
                // Windows cannot open a folder as a channel.
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            synchronized (HELD) {
                HELD.remove(lockPath);
                lock.close();
            }
        }
    }
}
