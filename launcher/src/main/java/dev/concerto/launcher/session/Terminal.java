package dev.concerto.launcher.session;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The streams, working directory and environment of a command. Tests pass their own to run commands in-process.
 *
 * @param interactive whether a person is typing the input and reading the output
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Path workingDirectory,
        Map<String, String> environment,
        boolean interactive) {

    public Terminal {
        workingDirectory = workingDirectory.toAbsolutePath();
        environment = Map.copyOf(environment);
    }

    /** Bypasses {@code System.out}, which hides a closed pipe. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                System.getenv(),
                hasConsole() && errorsGoWhereOutputDoes());
    }

    @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again when a stream is redirected.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** {@code System.console()} does not check standard error, which may be redirected to a file. */
    private static boolean errorsGoWhereOutputDoes() {
        try {
            return Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
        } catch (IOException _) {
            return true;
        }
    }
}
