package dev.concerto.ir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IrListingTest {
    /** Since a listing shows every section, this also pins what the reader makes of each. */
    @ParameterizedTest
    @ValueSource(strings = {"current", "earlier"})
    void showsEverySection(String dialect) throws IOException {
        try (InputStream expected = IrListingTest.class.getResourceAsStream(dialect + ".listing")) {
            assertEquals(
                    new String(expected.readAllBytes(), UTF_8),
                    new IrListing(Modules.parse(Modules.sample(dialect))).text());
        }
    }

    @Test
    void linesStayTrueWhenNamesHoldLineBreaks() {
        IrModule module = Modules.read(Modules.functions(
                Modules.function("a\\nb", "PUSH arg:'x\\ny'; LOAD_LOCAL name:'c\\rd'"),
                Modules.function("f", "PUSH; NEG")));
        IrListing listing = new IrListing(module);
        List<String> lines = listing.text().lines().toList();
        IrFunction last = module.functions().getLast();
        assertEquals("fn f() -> Any", lines.get(listing.lineOf(last, -1) - 1));
        assertEquals("     1  NEG", lines.get(listing.lineOf(last, 1) - 1));
    }

    @Test
    void listsWhatTheVerifierWouldRefuse() {
        String text = new IrListing(Modules.read(Modules.functions(Modules.function("f", "LOAD_CONST arg:9")))).text();
        assertTrue(text.endsWith("     0  LOAD_CONST        #9\n"), text);
    }
}
