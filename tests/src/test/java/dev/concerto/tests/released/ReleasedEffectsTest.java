package dev.concerto.tests.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays journals of release 0.1.0 that hold every kind of effect, and resumes them from each of their records. */
class ReleasedEffectsTest extends ReleasedFixture {
    private static final Path EFFECTS = RELEASED.resolve("effects");
    private static final String CUT = "cut.journal";
    private static final Pattern QUESTION = Pattern.compile("\\[question (\\S+)].*\n");

    static List<String> journals() throws IOException {
        try (Stream<Path> files = Files.list(EFFECTS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".journal"))
                    .map(name -> name.replace(".journal", ""))
                    .sorted()
                    .toList();
        }
    }

    @BeforeEach
    void copyFiles() throws IOException {
        copy(EFFECTS);
        environment.put("PATH", System.getenv("PATH"));
        environment.put("SHOP", "tea");
        standardInput = "typed é\n".getBytes(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("journals")
    void replaysWithItsRecordedOutputAndIsTraced(String name) throws IOException {
        assertGives(name.equals("outage") ? 1 : 0, read(name + ".out"), concerto("replay", name + ".journal"));
        assertEquals(List.of(), server.modelCalls);
        Outcome trace = concerto("trace", name + ".journal", "--html", "trace.html");
        assertEquals(0, trace.status(), trace::toString);
    }

    @Test
    void aRunThatFailedInAnOutageIsRetried() throws IOException {
        assertGives(1, "", resume("outage.journal"));
        assertGives(0, "fresh anyone there\n", resume("outage.journal", "--retry-failed"));
        assertGives(0, read("outage-retried.out"), concerto("replay", "outage.journal"));
    }

    /** The second column lists the records after which the release found an effect in doubt. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            agents          | 3 5 7 12 14 15 16 17 18 19 24 26 31 33 35
            agents-resumed  | 3 5 7 12 14 15 16 17 18 19 20 21 26 28 33 35 37
            chats           | ''
            counter         | 4
            deadlines       | ''
            failures        | ''
            http            | 5 8 17
            input           | ''
            interleaved     | ''
            mcp             | 4 6 11 12 13
            questions       | ''
            streams         | ''
            streams-resumed | ''
            system          | 20 22 24 28 33 35
            tools           | ''
            """)
    void resumesAfterACrashAtAnyRecord(String name, String expectedInDoubt) throws IOException {
        List<String> records = read(name + ".journal").lines().toList();
        String expected = read(name + ".out");
        List<String> inDoubt = new ArrayList<>();
        for (int kept = 1; kept < records.size(); kept++) {
            restoreProject();
            write(CUT, String.join("\n", records.subList(0, kept)) + "\n");
            String before = concerto("replay", CUT).out();
            Outcome resumed = resume(CUT);
            if (resumed.err().contains("--in-doubt")) {
                assertEquals(1, resumed.status(), resumed::toString);
                before += resumed.out();
                inDoubt.add(Integer.toString(kept));
                resumed = resume(CUT, "--in-doubt", "retry");
            }
            resumed = answerQuestions(resumed);

            String place = "cut after record " + kept + ": " + resumed;
            String printed = before + resumed.out();
            assertEquals(0, resumed.status(), place);
            if (name.equals("interleaved")) {
                assertEquals(sortedLines(expected), sortedLines(printed), place);
            } else {
                assertEquals(expected, printed, place);
            }
            Outcome replayed = concerto("replay", CUT);
            assertEquals(0, replayed.status(), place + ", then " + replayed);
            assertEquals(printed, replayed.out(), place);
        }
        assertEquals(expectedInDoubt, String.join(" ", inDoubt));
    }

    /** Undoes what the last resume changed and the next one would see. */
    private void restoreProject() throws IOException {
        write("old.txt", Files.readAllBytes(EFFECTS.resolve("old.txt")));
        Files.deleteIfExists(folder.resolve("visits.json"));
    }

    private Outcome answerQuestions(Outcome outcome) {
        Matcher question = QUESTION.matcher(outcome.out());
        return outcome.status() == PAUSED && question.lookingAt()
                ? answerQuestions(resume(CUT, "--answer", question.group(1) + "=\"yes\""))
                : outcome;
    }

    /** Streams that are read in parallel may interleave differently after a resume. */
    private static String sortedLines(String text) {
        return text.lines().sorted().collect(joining("\n"));
    }
}
