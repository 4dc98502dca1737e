package dev.concerto.tests.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file under {@code resources/fuzz/TARGET} once crashed that target. */
@Tag(Launcher.JVM_ONLY)
class FuzzFindingsTest {
    static List<String> targets() {
        return Target.NAMES;
    }

    @ParameterizedTest
    @MethodSource("targets")
    void takesItsSeeds(String name) throws IOException {
        Target target = Target.named(name);
        assertFalse(target.seeds().isEmpty());
        for (byte[] seed : target.seeds()) {
            assertDoesNotThrow(() -> target.read(seed));
        }
    }

    static List<Path> findings() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void takesOrRefusesWhatOnceCrashedIt(Path finding) throws IOException {
        try {
            Target.named(finding.getParent().getFileName().toString()).read(Files.readAllBytes(finding));
        } catch (BadInput refusal) {
            assertTrue(
                    refusal.getMessage().matches("(?s)(f[:. ]|schema `).*"),
                    "it names no place: " + refusal.getMessage());
        }
    }
}
