package dev.concerto.tests.commands;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutputTest extends CommandFixture {
    private static final String ENDLESS = Ir.main("PUSH arg:'y';" + PRINT + "; JUMP offset:0");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void outputComesBeforeTheErrorThatFollowsIt() {
        write(PROGRAM, Ir.main("PUSH arg:'first';" + PRINT + "; PUSH arg:'second'; THROW"));
        concerto(err, err, "run", PROGRAM);
        assertTrue(err.toString(UTF_8).startsWith("first\nerror: "), err.toString(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"JUMP offset:0", "JUMP offset:3", "PUSH arg:3600000; CALL name:'std::time::sleep', argc:1"})
    @Tag(Launcher.JVM_ONLY) // The pipe of a process is still open at its first write: see ProcessTest.
    void aClosedPipeEndsTheRunQuietly(String afterPrinting) throws IOException {
        write(PROGRAM, Ir.main("PUSH arg:'y';" + PRINT + ";" + afterPrinting));
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertEquals(0, concerto(out, err, "run", PROGRAM));
        }
        assertEquals("", err.toString(UTF_8));
    }

    @Test
    @Tag(Launcher.JVM_ONLY)
    void lostOutputIsAFailure() {
        write(PROGRAM, ENDLESS);
        OutputStream fullDisk = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertEquals(1, concerto(fullDisk, err, "run", PROGRAM));
        assertEquals("error: cannot write to standard output: No space left on device\n", err.toString(UTF_8));
    }
}
