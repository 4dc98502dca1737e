package dev.concerto.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.FileRequest;
import dev.concerto.library.ErrorType;
import dev.concerto.text.BadInput;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.LinkOption;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Locale;

/** File access for {@code std::fs} and {@code FileTool}, through the context's file system. */
record SandboxedFiles(Env env) {
    private static final int MAX_FILE_MIB = 256;

    Reply file(FileRequest.FileAccess request) {
        return attempt(ErrorType.FS, request, () -> access(env.getPublicTruffleFile(request.path()), request));
    }

    Reply projectFile(FileRequest.ProjectFile confined) {
        FileRequest.FileAccess request = confined.access();
        return attempt(ErrorType.EXECUTION_FAILED, request, () -> {
            TruffleFile folder = env.getPublicTruffleFile(confined.folder()).getAbsoluteFile();
            TruffleFile file = ProjectFolder.locate(folder, request.path());
            // Opening a named pipe would block the whole run.
            if (request.action() != FileRequest.FileAction.EXISTS && file.exists() && !file.isRegularFile()) {
                throw new IOException("it is not a regular file");
            }
            if (request.action() == FileRequest.FileAction.WRITE) {
                requireNonNull(file.getParent()).createDirectories();
            }
            return access(file, request);
        });
    }

    private interface FileWork {
        Reply run() throws IOException;
    }

    private static Reply attempt(ErrorType errorType, FileRequest.FileAccess request, FileWork work) {
        ErrorType type = errorType;
        String reason;
        try {
            return work.run();
        } catch (ProjectFolder.OutOfBounds e) {
            type = ErrorType.PERMISSION_DENIED;
            reason = e.getMessage();
        } catch (IOException e) {
            reason = TextFiles.reason(e);
        } catch (BadInput e) {
            reason = e.getMessage();
        } catch (SecurityException e) {
            reason = "this context has no access to files";
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            reason = "not a valid path";
        }
        return new Reply.Failed(type, "cannot " + verb(request.action()) + " " + request.path() + ": " + reason);
    }

    private static String verb(FileRequest.FileAction action) {
        return switch (action) {
            case READ, LIST, WRITE, REMOVE -> action.name().toLowerCase(Locale.ROOT);
            case WRITE_BYTES -> "write";
            case APPEND -> "append to";
            case MAKE_FOLDER -> "make the folder";
            case EXISTS, SIZE -> "look at";
        };
    }

    private static Reply access(TruffleFile file, FileRequest.FileAccess request) throws IOException {
        return switch (request.action()) {
            case READ -> {
                try (InputStream in = file.newInputStream()) {
                    yield Reply.text(
                            TextFiles.decode(TextFiles.bytes(in, request.path(), MAX_FILE_MIB), request.path()));
                }
            }
            case WRITE -> write(file, request.content().getBytes(UTF_8), StandardOpenOption.TRUNCATE_EXISTING);
            case WRITE_BYTES ->
                write(file, Base64.getDecoder().decode(request.content()), StandardOpenOption.TRUNCATE_EXISTING);
            case APPEND -> write(file, request.content().getBytes(UTF_8), StandardOpenOption.APPEND);
            case EXISTS -> new Reply.Data(Json.NODES.booleanNode(file.exists()));
            case LIST ->
                new Reply.Data(Json.strings(
                        file.list().stream().map(TruffleFile::getName).sorted().toList()));
            case SIZE -> Reply.number(file.size());
            case MAKE_FOLDER -> {
                if (file.isRegularFile()) {
                    throw new IOException("a file has that name");
                }
                file.createDirectories();
                yield Reply.NOTHING;
            }
            case REMOVE -> {
                if (file.isDirectory(LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException("it is a folder");
                }
                file.delete();
                yield Reply.NOTHING;
            }
        };
    }

    private static Reply write(TruffleFile file, byte[] content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = file.newOutputStream(StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode)) {
            out.write(content);
        }
        return Reply.NOTHING;
    }
}
