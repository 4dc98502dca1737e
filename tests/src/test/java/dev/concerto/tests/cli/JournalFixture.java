package dev.concerto.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Journaled runs of a project whose model says "heard: " and the prompt. */
@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class JournalFixture extends ServedProjectFixture {
    static final String JOURNAL = "run.journal";
    static final int PAUSED = 75;

    @BeforeEach
    void echoPrompts() {
        server.answersBy(message -> saying("heard: " + message.path("content").stringValue()));
    }

    static String saying(String text) {
        return "{content:" + Json.quote(text) + "}";
    }

    Outcome journaled(String source, String... options) {
        return runSource(source, with(options, "--journal", JOURNAL));
    }

    Outcome resume(String... options) {
        return concerto(with(options, "resume", JOURNAL));
    }

    Outcome replay(String... options) {
        return concerto(with(options, "replay", JOURNAL));
    }

    private static String[] with(String[] options, String... first) {
        return Stream.concat(Stream.of(first), Stream.of(options)).toArray(String[]::new);
    }

    /** Empty for a file that does not exist. */
    String read(String name) {
        try {
            return Files.exists(folder.resolve(name))
                    ? new String(Files.readAllBytes(folder.resolve(name)), UTF_8)
                    : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves the journal as a crash would, right after the first record that holds {@code text}. */
    void cutAfter(String text) {
        String journal = read(JOURNAL);
        int found = journal.indexOf(text, journal.indexOf('\n'));
        assertTrue(found >= 0, () -> "no " + text + " in " + journal);
        write(JOURNAL, journal.substring(0, journal.indexOf('\n', found) + 1));
    }

    /** The last message of each request that the server has had. */
    List<String> prompts() {
        return server.requests.stream()
                .map(request ->
                        ChatServer.lastMessage(request.body()).path("content").stringValue())
                .toList();
    }

    /** Runs a command that must fail, and leave the journal as it was. */
    void assertRefused(String[] command, String... fragments) {
        String before = read(JOURNAL);
        concerto(command).assertFails(1, fragments);
        assertEquals(before, read(JOURNAL));
    }

    static String[] resuming(String... options) {
        return with(options, "resume", JOURNAL);
    }
}
