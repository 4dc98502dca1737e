package dev.concerto.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command takes each format, by its ending. */
class ImportedFormatsTest extends CommandFixture {
    @ParameterizedTest
    @MethodSource("dev.concerto.tests.formats.Samples#names")
    void aSampleRunsAsItIsAndAsIr(String name) throws IOException {
        write(name, Samples.bytes(name));
        Outcome expected = Outcome.printing(Samples.output(name));
        assertEquals(expected, concerto("run", name, "--journal", "run.journal"));
        assertEquals(expected, concerto("replay", "run.journal"));
        assertEquals(expected, concerto("run", name));
        assertEquals(Outcome.printing(name + ": no errors\n"), concerto("check", name));
        assertTrue(concerto("disasm", name).out().contains("CALL_NATIVE"));
        assertEquals(0, concerto("compile", name).status());
        assertEquals(expected, concerto("run", Samples.stemOf(name) + ".conc-ir"));
    }

    @Test
    void anEndingMayBeInCapitals() throws IOException {
        write("NESTING.MCODE", Samples.bytes("nesting.mcode"));
        assertEquals(Outcome.printing(Samples.output("nesting.mcode")), concerto("run", "NESTING.MCODE"));
    }

    @Test
    void compiledIrStillPointsIntoItsSource() {
        write("a.ags", "\uFEFFemit 1\r\nemit 1 + none\r\n");
        concerto("run", "a.ags").assertFails(1, "a.ags:2:10", "emit 1 + none");
        concerto("compile", "a.ags");
        concerto("run", "a.conc-ir").assertFails(1, "a.ags:2:10", "emit 1 + none");
    }

    @Test
    void concertoSourceCannotReachWhatIsForImporters() {
        write("a.conc", "println(objectir::new_array(1, 0));");
        concerto("check", "a.conc").assertFails(1, "objectir");
    }
}
