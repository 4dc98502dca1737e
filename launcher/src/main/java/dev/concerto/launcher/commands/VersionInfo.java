package dev.concerto.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.run.JitStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What {@code --version} prints. */
final class VersionInfo {
    private VersionInfo() {}

    static String describe() {
        return "concerto " + number() + "\nJava " + Runtime.version() + "\nJIT: " + JitStatus.describe() + "\n";
    }

    static String number() {
        try (InputStream in = requireNonNull(VersionInfo.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
