package dev.concerto.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompileTest extends CommandFixture {
    @BeforeEach
    void writeProject() {
        write("Concerto.toml", ProjectTest.MANIFEST);
        write("src/main.conc", ProjectTest.MAIN);
        write("src/pricing.conc", ProjectTest.PRICING);
        write("out/old.conc-ir", "old");
    }

    @Test
    void writesBesideTheSource() {
        assertEquals(new Outcome(0, "", "Compiled src/main.conc to src/main.conc-ir\n"), concerto("compile"));
        assertEquals("3\n", concerto("run", "src/main.conc-ir").out());
    }

    @Test
    void irInAnotherFolderFindsItsSources() {
        concerto("compile", "-o", "out/old.conc-ir").assertFails(0);
        concerto("run", "out/old.conc-ir").assertFails(1, "../src/pricing.conc:2:", " 2 |     total / people");
    }

    @Test
    void givesTheSameBytesFromAnyFolder() throws IOException {
        environment.put("SOURCE_DATE_EPOCH", "86400");
        Path ir = folder.resolve("out/old.conc-ir");
        concerto("compile", "./src/../src/main.conc", "-o", "out/old.conc-ir").assertFails(0);
        String first = Files.readString(ir);
        assertTrue(first.contains("\"compiled_at\": \"1970-01-02T00:00:00Z\""), first);
        folder = folder.resolve("out");
        for (String program :
                List.of("..", folder.resolveSibling("src/main.conc").toString())) {
            Files.delete(ir);
            concerto("compile", program, "-o", "old.conc-ir").assertFails(0);
            assertEquals(first, Files.readString(ir));
        }
    }

    @Test
    void neverWritesOverASource() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("src/main.conc"));
        for (String target : List.of("src/main.conc", "src/pricing.conc", "Concerto.toml", "link")) {
            concerto("compile", "-o", target).assertFails(1, "cannot write " + target);
        }
        write("script", "println(1);");
        concerto("compile", "script", "-o", "./script").assertFails(1, "cannot write ./script");
        assertEquals(ProjectTest.MAIN, Files.readString(folder.resolve("src/main.conc")));
    }

    @Test
    void anErrorLeavesTheOldFile() throws IOException {
        write("src/pricing.conc", "fn (");
        concerto("compile", "-o", "out/old.conc-ir").assertFails(1, "src/pricing.conc:1:");
        assertEquals("old", Files.readString(folder.resolve("out/old.conc-ir")));
    }

    @Test
    void saysWhyItCannotWrite() {
        concerto("compile", "-o", "out").assertFails(1, "cannot write out: it is a folder");
        concerto("compile", "-o", "none/a.conc-ir").assertFails(1, "no such file or folder");
        environment.put("SOURCE_DATE_EPOCH", "soon");
        concerto("compile").assertFails(1, "SOURCE_DATE_EPOCH must be a whole number");
    }
}
