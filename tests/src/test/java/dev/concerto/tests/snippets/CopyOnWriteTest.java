package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds copy on write against a model that always copies. {@code -Dconcerto.seeds=N} tries more programs. */
class CopyOnWriteTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("concerto.seeds", 120));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noChangeShowsThroughAnotherPlace(long seed, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        RandomProgram program = new RandomProgram(seed);
        Path listing = Files.writeString(folder.resolve("generated.ir"), program.text());
        Outcome outcome = Outcome.ofCommand(new Snippet(listing, program.text()).program(folder, Dialect.CURRENT));
        String place = "seed " + seed + ", kept in " + listing;
        assertEquals("", outcome.error(), place);
        assertArrayEquals(
                program.expectedOutput().lines().toArray(),
                outcome.output().lines().toArray(),
                place);
    }
}
