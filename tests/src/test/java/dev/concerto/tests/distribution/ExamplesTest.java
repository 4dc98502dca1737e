package dev.concerto.tests.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest extends CommandFixture {
    private void enter(String example) {
        folder = Path.of("..", "examples", example);
    }

    @ParameterizedTest
    @ValueSource(strings = {"triage", "batch", "agent", "approval", "chat"})
    void itsTestsPassWithoutAWarning(String example) {
        enter(example);
        Outcome run = concerto("test");
        assertEquals("", run.err());
        assertTrue(run.out().contains("2 passed, 0 failed"), run.out());
    }

    /** The agent is left out, because its server comes from npm. */
    @ParameterizedTest
    @CsvSource({"triage,billing:", "batch,tent.txt  happy:", "approval,paid 0 dollars", "chat,Greet me"})
    void itRunsWithoutAKey(String example, String printed) {
        enter(example);
        Outcome run = concerto("run", "--timeout", "20");
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains(printed), run.out());
    }
}
