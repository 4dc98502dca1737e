package dev.concerto.runtime.stores.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleFile;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One hashmap's locked file. Each change is written to the operating system at once, so it survives a killed process.
 */
final class StoreFile implements Closeable {
    private static final long SYNC_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final long SLACK_BYTES = 256 << 10;

    private final TruffleFile file;
    private final String name;
    private final FileLockAndSync disk;

    /** Null until the first change, and after one that failed. */
    private @Nullable SeekableByteChannel log;

    /** Whether the file has been read and ends with a complete line, so that a change can be appended. */
    private boolean appendable;

    private long length;
    private long compactAt;
    private long syncedAt = System.nanoTime();
    private boolean unsynced;

    /** {@code name} is what messages call the file. */
    StoreFile(TruffleFile given, String name) throws IOException {
        if (given.exists() && !given.isRegularFile()) {
            throw new IOException(given.isDirectory() ? "it is a folder" : "it is not a regular file");
        }
        this.file = located(given.getAbsoluteFile());
        this.name = name;
        this.disk = FileLockAndSync.lock(beside(".lock"));
    }

    /** Resolves symbolic links: all paths to a file must share one lock, and a rename must not replace a link. */
    private static TruffleFile located(TruffleFile file) throws IOException {
        if (file.exists()) {
            return file.getCanonicalFile();
        }
        if (file.isSymbolicLink()) {
            throw new IOException("it is a link to a file that does not exist");
        }
        TruffleFile folder = requireNonNull(file.getParent());
        if (!folder.exists()) {
            folder.createDirectories();
        }
        return folder.getCanonicalFile().resolve(file.getName());
    }

    private TruffleFile beside(String ending) {
        return file.resolveSibling(file.getName() + ending);
    }

    /** Changes nothing in the file: a torn line stays until the first change. */
    JsonNode load() throws IOException {
        closeLog();
        StoreLog content = read();
        appendable = content.isAppendable();
        compactAt = limitFor(content.compactSize());
        return content.entries();
    }

    /** The size at which to compact next. Waiting until the file has doubled keeps a change amortized O(1). */
    private static long limitFor(long compactSize) {
        return 2 * compactSize + SLACK_BYTES;
    }

    private StoreLog read() throws IOException {
        try (InputStream in = file.exists() ? file.newInputStream() : InputStream.nullInputStream()) {
            return StoreLog.read(in, name);
        }
    }

    void append(JsonNode changes) throws IOException {
        if (length > compactAt) {
            closeLog();
        }
        SeekableByteChannel channel = log != null ? log : openLog();
        ByteBuffer line = ByteBuffer.wrap(StoreLog.line(changes));
        try {
            while (line.hasRemaining()) {
                channel.write(line);
            }
            unsynced = true;
            if (System.nanoTime() - syncedAt > SYNC_EVERY_NANOS) {
                sync();
            }
            length += line.limit();
        } catch (IOException failure) {
            takeBack(channel);
            throw failure;
        }
    }

    private void takeBack(SeekableByteChannel channel) {
        log = null;
        try (channel) {
            channel.truncate(length);
        } catch (IOException _) {
            // A partial line remains, which a reader ignores.
            appendable = false;
        }
    }

    private SeekableByteChannel openLog() throws IOException {
        if (!appendable) {
            load();
        }
        if (!appendable) {
            rewrite();
        } else if (file.size() > compactAt) {
            compact();
        }
        SeekableByteChannel channel = file.newByteChannel(Set.of(WRITE));
        length = channel.size();
        log = channel.position(length);
        return channel;
    }

    private void compact() throws IOException {
        try {
            rewrite();
        } catch (IOException _) {
            // A disk without room for a second copy may still have room for the change.
            compactAt = limitFor(file.size());
        }
    }

    /** Atomically replaces the file by a compact one, with one line for each entry. */
    private void rewrite() throws IOException {
        StoreLog content = read();
        TruffleFile fresh = beside(".rewritten");
        discard(fresh);
        try {
            try (OutputStream out = new BufferedOutputStream(fresh.newOutputStream(CREATE_NEW, WRITE))) {
                copyPermissionsTo(fresh);
                content.writeCompact(out);
            }
            disk.sync(fresh);
            fresh.move(file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            discard(fresh);
        }
        disk.syncFolderOf(file);
        appendable = true;
        compactAt = limitFor(file.size());
    }

    private static void discard(TruffleFile file) throws IOException {
        if (file.exists()) {
            file.delete();
        }
    }

    private void copyPermissionsTo(TruffleFile fresh) throws IOException {
        try {
            if (file.exists()) {
                fresh.setPosixPermissions(file.getPosixPermissions());
            }
        } catch (UnsupportedOperationException _) {
            // This file system has no POSIX permissions.
        }
    }

    private void sync() throws IOException {
        if (unsynced && file.exists()) {
            disk.sync(file);
        }
        unsynced = false;
        syncedAt = System.nanoTime();
    }

    private void closeLog() throws IOException {
        SeekableByteChannel channel = log;
        log = null;
        if (channel != null) {
            channel.close();
        }
    }

    @Override
    public void close() throws IOException {
        try (disk) {
            closeLog();
            sync();
        }
    }
}
