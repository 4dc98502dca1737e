package dev.concerto.launcher.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.manifest.Manifest;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;

/**
 * A file that a command writes. It is replaced atomically, so a reader never sees partial content.
 *
 * @param name the path as the user typed it
 */
public record OutputFile(String name, Path path) {
    private static final String SOURCE = "a source of the program";

    /** Fails early if the path cannot be written, or would overwrite a source file or the manifest. */
    public static OutputFile of(CommandSession session, String name, ProgramFile program) {
        return of(session, name, program.path(), SOURCE);
    }

    /** Also refuses to overwrite {@code input}, which the error message describes as {@code inputIs}. */
    public static OutputFile of(CommandSession session, String name, Path input, String inputIs) {
        Path given = session.resolve(name);
        try {
            if (Files.isDirectory(given)) {
                throw refusal(name, "it is a folder");
            }
            Path path = Files.isRegularFile(given)
                    ? given.toRealPath()
                    : requireNonNull(given.getParent()).toRealPath().resolve(given.getFileName());
            boolean isInput = Files.exists(path) && Files.isSameFile(path, input);
            if (isInput || isSource(given) || isSource(path)) {
                throw refusal(name, "that would overwrite or pass for " + (isInput ? inputIs : SOURCE));
            }
            return new OutputFile(name, path);
        } catch (IOException e) {
            throw refusal(name, TextFiles.reason(e));
        }
    }

    /** A source file that {@code fmt} rewrites in place. */
    public static OutputFile ofSource(CommandSession session, String name) {
        try {
            Path path = session.resolve(name).toRealPath();
            path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
            return new OutputFile(name, path);
        } catch (IOException e) {
            throw refusal(name, TextFiles.reason(e));
        }
    }

    private static boolean isSource(Path path) {
        return path.toString().endsWith(".conc") || path.endsWith(Manifest.FILE_NAME);
    }

    private static BadInput refusal(String name, String reason) {
        return new BadInput("cannot write " + name + ": " + reason);
    }

    /** The relative path from this file's folder to {@code other}, with forward slashes. */
    public String pathTo(Path other) {
        return requireNonNull(path.getParent()).relativize(other).toString().replace(File.separatorChar, '/');
    }

    public void write(String text) {
        write(text.getBytes(UTF_8));
    }

    public void write(byte[] bytes) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A pipe or a device must be written to, not replaced.
                Files.write(path, bytes);
            } else {
                replace(bytes);
            }
        } catch (IOException e) {
            throw refusal(name, TextFiles.reason(e));
        }
    }

    private void replace(byte[] bytes) throws IOException {
        Path draft = path.resolveSibling(".concerto-" + UUID.randomUUID());
        try {
            Files.createFile(draft);
            if (Files.exists(path)
                    && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
                permissions.add(PosixFilePermission.OWNER_WRITE);
                Files.setPosixFilePermissions(draft, permissions);
            }
            Files.write(draft, bytes);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
