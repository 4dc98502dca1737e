package dev.concerto.tests.stores;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A persistent hashmap's file: torn, damaged, edited and compacted. */
class StoreFileTest extends StoreFixture {
    private static final String ADD = "store.set(\"z\", 9);";
    private static final String CHURN = "for i in 0..30000 { store.set(\"k${i % 3}\", i); }";

    @Test
    void aLastLineThatIsCutAnywhereIsDroppedWhole() throws IOException {
        String whole = HEADER + set("a", "1");
        byte[] last = "[{\"set\":\"🎻\",\"to\":2},{\"delete\":\"a\"}]".getBytes(UTF_8);
        for (int cut = 0; cut < last.length; cut++) {
            write(FILE, whole);
            Files.write(folder.resolve(FILE), Arrays.copyOf(last, cut), StandardOpenOption.APPEND);
            assertEquals(Outcome.printing("[[a, 1]]\n"), runMain(COUNTS, SHOW + ADD));
            assertEquals(whole + set("z", "9"), stored());
        }
    }

    @Test
    void whatEditorsSaveOpensAndTakesChanges() {
        String plain = HEADER + set("é", "1");
        String windows = "\uFEFF" + plain.replace("\n", "\r\n");
        for (byte[] saved : List.of(
                windows.getBytes(UTF_8),
                windows.getBytes(UTF_16LE),
                plain.strip().getBytes(UTF_8),
                plain.replace("\n", " \n\n").getBytes(UTF_8))) {
            write(FILE, saved);
            assertEquals(Outcome.printing("[[é, 1]]\n"), runMain(COUNTS, SHOW + ADD));
            assertEquals(Outcome.printing("[[é, 1], [z, 9]]\n"), runMain(COUNTS, SHOW));
        }
    }

    @Test
    void anEmptyFileIsAnEmptyHashmap() throws IOException {
        write(FILE, "");
        assertEquals(Outcome.printing("[]\n"), runMain(COUNTS, SHOW + ADD));
        assertEquals(HEADER + set("z", "9"), stored());
    }

    private void assertRefused(String content, Charset charset, String message) throws IOException {
        write(FILE, content.getBytes(charset));
        runMain(store("Any, Any"), ADD).assertFails(1, "hashmap `store`: " + FILE + message);
        assertArrayEquals(content.getBytes(charset), Files.readAllBytes(folder.resolve(FILE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            [{"set":"b","to"                  # :3: the file is damaged: invalid JSON
            [{"set":"é","to":1}]              # :3: the file is damaged: invalid UTF-8
            [{"set":"b"}]                     # :3: the file is damaged: a change must have
            7                                 # :3: the file is damaged: a line must be an array
            [{"set":"b","to":{"name":"Ada"}}] # : the entry "b" does not fit `HashMap<Any, Any>`: {"name":"Ada"} is not
            [{"set":"b","to":{"map":[[1]]}}]  # : the entry "b" does not fit
            [{"set":1,"to":1},{"set":1.0,"to":2}] # : the entry 1.0 does not fit `HashMap<Any, Any>`: its key equals
            """)
    void damageIsRefused(String line, String message) throws IOException {
        assertRefused(HEADER + set("a", "1") + line + "\n" + set("c", "3"), StandardCharsets.ISO_8859_1, message);
    }

    @Test
    void aNewerFormatAndAForeignFileAreRefused() throws IOException {
        assertRefused(HEADER.replace("1", "2") + "anything", UTF_8, ":1: the file has format version 2");
        assertRefused("{\"a\": 1}\n", UTF_8, ":1: this is not a hashmap's file");
        assertRefused("my notes", UTF_8, ":1: this is not a hashmap's file");
    }

    @Test
    void aPathThatCannotBeAFileIsRefused() throws IOException {
        Files.createDirectory(folder.resolve(FILE));
        runMain(COUNTS, ADD).assertFails(1, "cannot open store.json: it is a folder");
        runMain(COUNTS, ADD, "--persist", "store=main.conc/a").assertFails(1, "cannot open main.conc/a: ");
    }

    @Test
    void compactionKeepsTheOrderTheLinkAndThePermissions() throws IOException {
        write("real/kept.json", HEADER + set("first", "1"));
        write("real/kept.json.rewritten", "left by a kill");
        Path real = folder.resolve("real/kept.json");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Files.createSymbolicLink(folder.resolve(FILE), real);
        runMain(COUNTS, CHURN);
        assertTrue(Files.readAllLines(real).size() < 15000);
        assertEquals(Outcome.printing("[[first, 1], [k0, 29997], [k1, 29998], [k2, 29999]]\n"), runMain(COUNTS, SHOW));
        assertTrue(Files.isSymbolicLink(folder.resolve(FILE)));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
        assertFalse(Files.exists(folder.resolve("real/kept.json.rewritten")));
    }

    @Test
    void runsOfOneChangeEachCompactToo() throws IOException {
        write(FILE, HEADER + set("a", "1").repeat(20000));
        runMain(COUNTS, ADD);
        assertEquals(HEADER + set("a", "1") + set("z", "9"), stored());
    }

    @Test
    void changesGoOnWhereTheFileCannotBeCompacted() {
        write(FILE, HEADER);
        write(FILE + ".rewritten/in-the-way", "");
        assertEquals(Outcome.printing(""), runMain(COUNTS, CHURN));
        assertEquals(Outcome.printing("[[k0, 29997], [k1, 29998], [k2, 29999]]\n"), runMain(COUNTS, SHOW));
    }
}
