package dev.concerto.tests.journal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.concerto.tests.fixtures.JournalFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a journal holds, and which files are refused. */
class JournalFileTest extends JournalFixture {
    private static final String THREE = "fn main() { println(1); println(2); println(3); }";

    private void change(UnaryOperator<String> edit) {
        write(JOURNAL, edit.apply(read(JOURNAL)));
    }

    private void assertAllRefuse(String... fragments) {
        for (String command : List.of("resume", "replay", "trace")) {
            assertRefused(new String[] {command, JOURNAL}, fragments);
        }
    }

    @Test
    void itIsPrivateAndHoldsNoKey() throws IOException {
        write(".env", "GUIDE_KEY=" + KEY);
        String source = GUIDE + """
                async fn main() {
                    let key = env("GUIDE_KEY") as String;
                    std::fs::write_file("copy", std::fs::read_file(".env")?)?;
                    Guide.execute("${std::env::all()}")?;
                    await emit("go on?", key);
                    std::fs::write_file("later", key)?;
                }
                """;
        Outcome paused = journaled(source);
        assertEquals(PAUSED, paused.status());
        assertFalse(paused.out().contains(KEY), paused::out);
        assertEquals(
                "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(JOURNAL))));

        environment.remove("GUIDE_KEY");
        assertRefused(resuming(), "the run had a key in GUIDE_KEY");
        assertEquals(PAUSED, replay().status());
        environment.put("GUIDE_KEY", "a-new-key-9876543210");
        assertEquals(Outcome.printing(""), resume("--answer", "main#5=1"));
        assertEquals("a-new-key-9876543210", read("later"));
        assertFalse(read(JOURNAL).contains(KEY) || read(JOURNAL).contains("a-new-key"));
    }

    @Test
    void anUnsetKeyIsAnErrorAndNoReasonToRecordMadeUpAnswers() {
        environment.remove("GUIDE_KEY");
        journaled(GUIDE + "fn main() { Guide.execute(\"a\")?; }").assertFails(1, "GUIDE_KEY is not set");
    }

    @Test
    void anyTextComesBackAsItWas() {
        write("odd.json", "[\"\\ud83d\", \"\\u0000\\r\\n\\u2028\", \"😀\"]");
        String source = """
                async fn main() {
                    let texts = await emit("texts", std::json::parse(std::fs::read_file("odd.json")?)?);
                    println(texts? == std::json::parse(std::fs::read_file("odd.json")?)?);
                }
                """;
        assertEquals(PAUSED, journaled(source).status());
        assertEquals(Outcome.printing("true\n"), resume("--answer", "main#1=" + read("odd.json")));
        assertEquals(Outcome.printing("true\n"), replay());
    }

    @Test
    void runOverwritesNothing() {
        write(JOURNAL, "precious");
        journaled(THREE).assertFails(1, "run.journal exists already");
        assertEquals("precious", read(JOURNAL));
        runSource(THREE, "--journal", "no/such/folder").assertFails(1, "cannot create no/such/folder");
    }

    @Test
    void aRunThatDidNothingLeavesNoJournalInTheWay() {
        journaled("fn main() { nope(); }").assertFails(1, "nope");
        journaled("fn main(n: Int) {}").assertFails(1, "--input");
        assertFalse(Files.exists(folder.resolve(JOURNAL)));
    }

    @Test
    void aTornLastRecordIsDropped() {
        journaled(THREE);
        cutAfter("\"2\\n\"");
        change(text -> text.substring(0, text.length() - 9) + "\0\0\0\0");
        assertEquals(
                new Outcome(0, "2\n3\n", "warning: run.journal: record 3 is not whole, and is dropped\n"), resume());
        assertEquals(Outcome.printing("1\n2\n3\n"), replay());
    }

    @Test
    void whatEditorsAndGitDoToAFileDoesNoHarm() {
        journaled(THREE);
        cutAfter("\"2\\n\"");
        change(text -> "\uFEFF" + text.strip().replace("\n", " \r\n"));
        assertEquals(Outcome.printing("3\n"), resume());
        assertEquals(Outcome.printing("1\n2\n3\n"), replay());
    }

    @Test
    void damageIsRefusedByItsRecord() {
        journaled(THREE);
        String whole = read(JOURNAL);
        change(text -> text.replace("\"2\\n\"", "\"7\\n\""));
        assertAllRefuse("run.journal: record 3: it is damaged");
        write(JOURNAL, whole.replaceFirst("\\{\"n\":3,.*\n", ""));
        assertAllRefuse("record 3: it is missing");
        write(JOURNAL, whole.replace("\n{\"n\":5,", " {\"n\":5,"));
        assertAllRefuse("record 4: it is damaged");
        write(JOURNAL, whole.replace("\"version\":1,", "\"version\":2,"));
        assertAllRefuse("record 1: the journal has format version 2", "use a newer Concerto");
        write(JOURNAL, whole.substring(0, 100));
        assertAllRefuse("record 1: it was cut off before the run began");
        write(JOURNAL, whole.getBytes(UTF_16LE));
        assertAllRefuse("UTF-16");
        write(JOURNAL, THREE);
        assertAllRefuse("this is not how a journal begins");
    }

    @Test
    void aMissingFileIsNotMade() {
        resume().assertFails(1, "cannot open run.journal: no such file");
        assertFalse(Files.exists(folder.resolve(JOURNAL)));
        concerto("replay", ".").assertFails(1, "it is a folder");
    }

    /** The file was written by the first release, and never changes. */
    @Test
    void aJournalOfVersion1GoesOn() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/journals/version-1.journal")) {
            write(JOURNAL, in.readAllBytes());
        }
        Outcome past = replay();
        assertEquals(PAUSED, past.status(), past::toString);
        assertEquals("true true 36 nil\né日本 😀 true\nsoon true\n[mock response to: Say hello]\n", past.out());
        assertRefused(resuming(), "does not exist; name it with --directory");
        assertEquals(
                Outcome.printing("[false, true] 2 [mock response to: Thanks]\n"),
                resume("--directory", ".", "--answer", "main.3#1=false"));
    }
}
