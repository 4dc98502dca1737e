package dev.concerto.launcher.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.launcher.session.CommandSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Engine;

/** Detects whether the Graal JIT is active and, if not, why. */
public final class JitStatus {
    /** Truffle gives the reason for interpreting only inside a longer warning. */
    private static final Pattern CAUSE = Pattern.compile("The following cause was found: (.+)");

    /** The folder that {@code bin/concerto} keeps for this installation on this JDK. */
    private static final String CACHE_PROPERTY = "concerto.launcher.cache";

    private JitStatus() {}

    public static String describe() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Engine engine = Engine.newBuilder()
                .allowExperimentalOptions(true)
                .option("engine.WarnInterpreterOnly", "true")
                .logHandler(log)
                .build()) {
            if (onlyInterprets(engine)) {
                Matcher cause = CAUSE.matcher(log.toString(UTF_8));
                return "off (" + (cause.find() ? cause.group(1) : "this JVM has no Graal compiler") + ")";
            }
            if ("false".equals(System.getProperty("polyglot.engine.Compilation"))) {
                return "off (polyglot.engine.Compilation is false)";
            }
            return "on (" + engine.getImplementationName() + ")";
        }
    }

    /** Warns once for each installation, or on every run if there is no cache folder to record the warning in. */
    static void warnIfMissing(Engine engine, CommandSession session) {
        if (onlyInterprets(engine) && isFirstWarning()) {
            session.tell("warning: programs run more slowly on this JDK, because the JIT is " + describe());
        }
    }

    private static boolean onlyInterprets(Engine engine) {
        return engine.getImplementationName().equals("Interpreted");
    }

    private static boolean isFirstWarning() {
        String cache = System.getProperty(CACHE_PROPERTY, "");
        if (cache.isEmpty()) {
            return true;
        }
        Path mark = Path.of(cache, "warned-of-no-jit");
        try {
            Files.createDirectories(mark.getParent());
            Files.createFile(mark);
            return true;
        } catch (IOException _) {
            return !Files.exists(mark);
        }
    }
}
