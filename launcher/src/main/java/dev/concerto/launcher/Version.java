package dev.concerto.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Engine;

/** What {@code --version} prints. */
final class Version {
    /** Truffle gives the reason for interpreting only inside a longer warning. */
    private static final Pattern CAUSE = Pattern.compile("The following cause was found: (.+)");

    private Version() {}

    static String describe() {
        return "concerto " + number() + "\nJava " + Runtime.version() + "\nJIT: " + jit() + "\n";
    }

    static String number() {
        try (InputStream in = requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String jit() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Engine engine = Engine.newBuilder()
                .allowExperimentalOptions(true)
                .option("engine.WarnInterpreterOnly", "true")
                .logHandler(log)
                .build()) {
            if (engine.getImplementationName().equals("Interpreted")) {
                Matcher cause = CAUSE.matcher(log.toString(UTF_8));
                return "off (" + (cause.find() ? cause.group(1) : "this JVM has no Graal compiler") + ")";
            }
            if ("false".equals(System.getProperty("polyglot.engine.Compilation"))) {
                return "off (polyglot.engine.Compilation is false)";
            }
            return "on (" + engine.getImplementationName() + ")";
        }
    }
}
