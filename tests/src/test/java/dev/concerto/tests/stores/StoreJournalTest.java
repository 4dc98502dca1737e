package dev.concerto.tests.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A persistent hashmap in a run that is resumed or replayed. */
class StoreJournalTest extends StoreFixture {
    private static final String COUNT = "for _ in 0..3 { store.set(\"n\", (store.get(\"n\") ?? 0) + 1); }" + SHOW;

    private static String first(int count, List<String> lines) {
        return String.join("\n", lines.subList(0, count)) + "\n";
    }

    /** A kill leaves the file as far as the journal, or one change further. */
    @Test
    void aResumedRunCountsEachChangeOnce() throws IOException {
        write(FILE, HEADER + set("n", "10"));
        assertEquals(Outcome.printing("[[n, 13]]\n"), runMain(COUNTS, COUNT, "--journal", "whole"));
        List<String> records = Files.readAllLines(folder.resolve("whole"));
        List<String> lines = stored().lines().toList();
        int load = records.indexOf(records.stream()
                .filter(record -> record.contains("load_store"))
                .findFirst()
                .orElseThrow());
        for (int recorded = 0; recorded < 3; recorded++) {
            for (int ahead = 0; ahead <= 1; ahead++) {
                write("cut", first(load + 1 + recorded, records));
                write(FILE, first(2 + recorded + ahead, lines));
                assertEquals("[[n, 13]]\n", concerto("resume", "cut").out());
                assertEquals(Outcome.printing("[[n, 13]]\n"), runMain(COUNTS, SHOW));
            }
        }
    }

    @Test
    void aReplayTouchesNoFile() throws IOException {
        write("kept/n.json", HEADER + set("n", "10"));
        runMain(COUNTS, COUNT, "--journal", "run", "--persist", "store=kept/n.json");
        Files.move(folder.resolve("kept"), folder.resolve("moved"));
        assertEquals("[[n, 13]]\n", concerto("replay", "run").out());
        assertFalse(Files.exists(folder.resolve("kept")));
    }

    @Test
    void aRunThatCouldNotWriteGoesOnOnceItCan() throws IOException {
        write(FILE + ".rewritten/in-the-way", "");
        runMain(COUNTS, COUNT, "--journal", "run").assertFails(1, "cannot write store.json");
        Files.delete(folder.resolve(FILE + ".rewritten/in-the-way"));
        assertEquals("[[n, 3]]\n", concerto("resume", "run").out());
        assertEquals(Outcome.printing("[[n, 3]]\n"), runMain(COUNTS, SHOW));
    }
}
