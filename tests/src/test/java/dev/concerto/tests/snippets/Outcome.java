package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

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
}
