package dev.concerto.tests.released;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** Runs commands on copies of files that a release wrote, with the server that they name. */
@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class ReleasedFixture extends CommandFixture {
    static final Path RELEASED = Path.of("src/test/resources/released");
    static final int PAUSED = 75;

    RecordedServer server;

    @BeforeEach
    void startServer() throws Exception {
        server = new RecordedServer();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    void copy(Path source) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                write(source.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The journals name the folder that they were recorded in, so a resume has to be given this one. */
    Outcome resume(String journal, String... options) {
        return concerto(Stream.concat(Stream.of("resume", journal, "--directory", "."), Stream.of(options))
                .toArray(String[]::new));
    }

    static void assertGives(int status, String out, Outcome outcome) {
        assertEquals(out, outcome.out(), outcome::toString);
        assertEquals(status, outcome.status(), outcome::toString);
    }
}
