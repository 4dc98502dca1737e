package dev.concerto.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.concerto.launcher.run.Jit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** What {@code --version} prints. */
final class Version {
    private Version() {}

    static String describe() {
        return "concerto " + number() + "\nJava " + Runtime.version() + "\nJIT: " + Jit.describe() + "\n";
    }

    static String number() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
