package dev.concerto.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.launcher.Main;
import dev.concerto.launcher.session.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The {@code concerto} command under test. Suites that go through this class run twice in {@code ./verify --all}: on the
 * JVM, and against the native executable.
 */
public final class Launcher {
    /** The tag of tests that cannot be run against the executable. */
    public static final String JVM_ONLY = "jvm";

    private static final Path SCRIPT =
            Path.of(System.getProperty("concerto.home"), "bin", "concerto").toAbsolutePath();

    /** What to start, for a test that needs a process. */
    public static final Path PATH =
            Path.of(System.getProperty("concerto.launcher", SCRIPT.toString())).toAbsolutePath();

    private Launcher() {}

    /** Runs one command and gives its status. In place of the script, which starts slowly, this JVM runs it. */
    public static int run(Terminal terminal, String... args) {
        if (PATH.equals(SCRIPT)) {
            return Main.run(terminal, args);
        }
        try {
            return runProcess(terminal, args);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError("interrupted", e);
        }
    }

    /** Runs {@link #PATH} even if it is the script, for a test of what a whole process is given. */
    @SuppressWarnings("ReferenceEquality")
    public static int runProcess(Terminal terminal, String... args) throws IOException, InterruptedException {
        assertFalse(terminal.interactive(), "a process has no terminal: tag the test with Launcher.JVM_ONLY");
        ProcessBuilder builder = new ProcessBuilder(PATH.toString())
                .directory(terminal.workingDirectory().toFile())
                .redirectErrorStream(terminal.out() == terminal.err());
        builder.command().addAll(List.of(args));
        builder.environment().clear();
        builder.environment().putAll(terminal.environment());
        Process process = builder.start();
        try {
            Thread.ofPlatform().daemon().start(() -> feed(terminal.in(), process.getOutputStream()));
            Thread out = Thread.ofPlatform().daemon().start(() -> drain(process.getInputStream(), terminal.out()));
            Thread err = Thread.ofPlatform().daemon().start(() -> drain(process.getErrorStream(), terminal.err()));
            int status = process.waitFor();
            out.join();
            err.join();
            return status;
        } finally {
            process.destroyForcibly();
        }
    }

    private static void feed(InputStream from, OutputStream process) {
        try (process) {
            byte[] buffer = new byte[8192];
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                process.write(buffer, 0, count);
                process.flush();
            }
        } catch (IOException _) {
            // The command has ended without reading it all.
        }
    }

    private static void drain(InputStream process, OutputStream to) {
        try (process) {
            process.transferTo(to);
        } catch (IOException _) {
            // The test's reader has left, and the command now finds its pipe closed.
        }
    }
}
