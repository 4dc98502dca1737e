package dev.concerto.tests.journal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code concerto replay}. */
class ReplayTest extends JournalFixture {
    private static final String SOURCE = GUIDE + """
            fn main() -> Result<Int, AgentError> {
                std::fs::append_file("log.txt", "once").unwrap();
                let reply = Guide.execute("Sum up the report in one line.")?;
                println(reply.text, std::math::random(), std::time::now_ms());
                Ok(1)
            }
            """;

    private Outcome recorded;

    @BeforeEach
    void recordRun() {
        recorded = journaled(SOURCE);
        assertEquals(0, recorded.status(), recorded::toString);
    }

    @AfterEach
    void nothingHappenedAgain() {
        assertEquals(1, server.requests.size());
        assertEquals("once", read("log.txt"));
    }

    private Outcome replayChanged(String from, String to) {
        assertTrue(SOURCE.contains(from));
        write("changed.conc", SOURCE.replace(from, to));
        String journal = read(JOURNAL);
        Outcome outcome = replay("--program", "changed.conc");
        assertEquals(journal, read(JOURNAL));
        return outcome;
    }

    @Test
    void itNeedsNoKeyAndNoSource() throws IOException {
        environment.clear();
        Files.delete(folder.resolve("main.conc"));
        Files.delete(folder.resolve("Concerto.toml"));
        assertEquals(recorded, replay());
    }

    @Test
    void itStopsWhereAnUnfinishedRecordingDoes() {
        cutAfter("\"chat\"");
        replay().assertFails(PAUSED, "The recording stops here");
    }

    @Test
    void aChangeThatKeepsTheRequestsPasses() {
        assertEquals(recorded, replayChanged("reply", "renamed"));
    }

    @Test
    void aChangedPromptIsShown() {
        replayChanged("one line", "two lines").assertFails(1, """
                error: run.journal: record 4: main#1, a call of model Guide, differs from the recording at messages[0].content
                  recorded: "Sum up the report in one line."
                  now:      "Sum up the report in two lines."
                """);
    }

    @Test
    void aStepThatIsAddedOrMissingIsShown() {
        replayChanged("Ok(1)", "std::fs::remove_file(\"log.txt\").unwrap(); Ok(1)")
                .assertFails(1, "recorded: the run ends", "now:      main#5, the removal of \"log.txt\"");
        replayChanged("let reply", "if true { return Ok(1); } let reply")
                .assertFails(1, "record 4", "recorded: main#1, a call of model Guide", "now:      the run ends");
    }

    @Test
    void anotherEndIsShown() {
        replayChanged("Ok(1)", "Ok(2)").assertFails(1, "recorded: \"Ok(1)\"", "now:      \"Ok(2)\"");
        replayChanged("Ok(1)", "panic(\"new\")").assertFails(1, "changed.conc:6:", "the run ends in another way");
        replayChanged("Ok(1)", "Ok(").assertFails(1, "changed.conc:7:");
    }
}
