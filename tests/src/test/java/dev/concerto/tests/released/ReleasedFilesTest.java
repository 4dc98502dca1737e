package dev.concerto.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The IR, journals and hashmaps that release 0.1.0 wrote still open. */
class ReleasedFilesTest extends ReleasedFixture {
    @BeforeEach
    void copyFiles() throws IOException {
        copy(RELEASED.resolve("files"));
    }

    @Test
    void irRunsWithoutItsSourceAndManifest() throws IOException {
        Files.delete(folder.resolve("compiled.conc"));
        Files.delete(folder.resolve("Concerto.toml"));
        assertGives(0, read("compiled.out"), concerto("run", "compiled.conc-ir", "--offline", "--quiet"));
        assertPrints(concerto("disasm", "compiled.conc-ir"), "Headline");
    }

    @Test
    void aFinishedJournalReplaysAndResumingItDoesNothing() throws IOException {
        assertGives(0, read("finished.out"), concerto("replay", "finished.journal"));
        assertGives(0, read("finished.out"), concerto("replay", "finished.journal", "--program", "finished.conc"));
        assertGives(0, "", resume("finished.journal"));
        assertEquals(List.of(), server.modelCalls);
        assertEquals("once\n", read("finished.txt"));
    }

    @Test
    void journalsAreTraced() throws IOException {
        assertPrints(concerto("trace", "finished.journal"), "Clerk", "132", "0.216");
        assertPrints(concerto("trace", "paused.journal"), "Clerk", "approve");
        assertPrints(concerto("trace", "killed.journal"), "Reader");
        assertPrints(concerto("trace", "finished.journal", "--html", "trace.html"));
        assertContains(read("trace.html"), "The tent leaked.", "You are Zoë.");
    }

    @Test
    void aPausedJournalTakesItsAnswerAndRepeatsNothing() throws IOException {
        String proposal = "[mock response to: Refund 400 dollars?]";
        String ending = proposal + " yes [[asked, 400], [paid, 400]] [mock response to: Write the letter.]\n";
        assertGives(PAUSED, proposal + "\n", concerto("replay", "paused.journal"));
        assertGives(PAUSED, "[question main#5] approve 400\n", resume("paused.journal"));
        assertGives(0, ending, resume("paused.journal", "--answer", "main#5=\"yes\""));
        assertEquals("asked\nanswered\n", read("paused.txt"));
        assertGives(0, proposal + "\n" + ending, concerto("replay", "paused.journal"));
    }

    @Test
    void aKilledBatchMakesOnlyTheCallsThatWereNotAnswered() throws IOException {
        List<String> texts = IntStream.range(0, 12)
                .mapToObj(i -> (i % 3 == 0 ? "fresh" : "stored") + " item " + i)
                .toList();
        String ending = String.join(", ", texts) + "\n";
        assertGives(PAUSED, "starting\n", concerto("replay", "killed.journal"));
        assertGives(0, ending, resume("killed.journal"));
        assertEquals(4, server.modelCalls.size());
        assertEquals(
                texts.stream().sorted().toList(),
                read("killed.txt").lines().sorted().toList());
        assertGives(0, "starting\n" + ending, concerto("replay", "killed.journal"));
    }

    @Test
    void hashmapsLoadWholeAlsoAfterOneMoreChange() throws IOException {
        assertGives(0, read("stored.out"), concerto("run", "stored.conc"));
        assertGives(0, "", concerto("run", "stored.conc", "--entry", "add"));
        assertGives(0, read("stored.out") + "c 4 None\n", concerto("run", "stored.conc"));
    }

    private static void assertPrints(Outcome outcome, String... fragments) {
        assertEquals(0, outcome.status(), outcome::toString);
        assertContains(outcome.out(), fragments);
    }

    private static void assertContains(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "no `" + fragment + "` in: " + text);
        }
    }
}
