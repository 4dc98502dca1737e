package dev.concerto.journal;

import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * An open journal. It does not use a FileChannel, which would close when a task's thread is interrupted.
 *
 * @param name the path as the user typed it
 */
public record JournalFile(String name, Path path, RandomAccessFile bytes) implements AutoCloseable {
    static JournalFile create(String name, Path path) {
        try {
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createFile(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
                syncFolderOf(path);
            } else {
                Files.createFile(path);
            }
        } catch (FileAlreadyExistsException _) {
            throw new BadInput(
                    name + " exists already, and a journal overwrites nothing; name a new file, or go on with"
                            + " `concerto resume " + name + "`");
        } catch (IOException e) {
            throw new BadInput("cannot create " + name + ": " + TextFiles.reason(e));
        }
        return lock(name, path);
    }

    private static void syncFolderOf(Path path) {
        try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException _) {
            // Some file systems cannot sync a folder. They write the entry with the file's first sync.
        }
    }

    /** Opens it with an exclusive lock, which the system releases when the process dies. */
    static JournalFile lock(String name, Path path) {
        JournalFile file = open(name, path, "rw", AccessMode.READ, AccessMode.WRITE);
        String problem = "another process is running it";
        try {
            if (file.bytes.getChannel().tryLock() != null) {
                return file;
            }
        } catch (OverlappingFileLockException _) {
            // Another run in this same JVM holds the lock.
        } catch (IOException e) {
            problem = "it cannot be locked: " + TextFiles.reason(e);
        }
        file.close();
        throw new BadInput("cannot use " + name + ": " + problem);
    }

    /** Needs no lock, so that a run can be looked at while it goes on. */
    public static JournalFile read(String name, Path path) {
        return open(name, path, "r", AccessMode.READ);
    }

    private static JournalFile open(String name, Path path, String mode, AccessMode... access) {
        try {
            path.getFileSystem().provider().checkAccess(path, access);
            if (!Files.isRegularFile(path)) {
                throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
            }
            return new JournalFile(name, path, new RandomAccessFile(path.toFile(), mode));
        } catch (IOException e) {
            throw new BadInput("cannot open " + name + ": " + TextFiles.reason(e));
        }
    }

    BadInput refusal(long record, String problem) {
        return new BadInput(name + ": record " + record + ": " + problem);
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException _) {
            // Nothing is lost: the writer has already synced every record.
        }
    }
}
