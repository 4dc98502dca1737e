package dev.concerto.tests.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** What a run printed, and the first line of its error; that is empty for a run that succeeded. */
record Outcome(String output, String error) {
    Outcome {
        output = output.replaceAll("(\"duration_ms\": )\\d+", "$1_");
    }

    static Outcome ofCommand(Path program) {
        return ofCommand(List.of("run", "--offline"), program);
    }

    /** A warning fails the test as well: a snippet that runs is a program that the checker has nothing against. */
    static Outcome ofCommand(List<String> command, Path program) {
        Invocation run = Invocation.of(command, program);
        assertEquals(run.errors().isEmpty() ? 0 : 1, run.status(), program + "\n" + run.errors());
        return new Outcome(run.output(), run.errors().lines().findFirst().orElse(""));
    }

    static Outcome ofEval(Engine engine, Source source) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String error = "";
        try (Context context = Context.newBuilder()
                .engine(engine)
                .allowAllAccess(true)
                .in(InputStream.nullInputStream())
                .currentWorkingDirectory(Path.of(source.getPath()).getParent())
                .out(out)
                .option("concerto.Offline", "true")
                .option("concerto.FailOnErr", "true")
                .build()) {
            context.eval(source);
        } catch (PolyglotException e) {
            if (e.isInternalError()) {
                throw e;
            }
            error = "error: " + e.getMessage().lines().findFirst().orElse("");
        }
        return new Outcome(out.toString(UTF_8), error);
    }
}
