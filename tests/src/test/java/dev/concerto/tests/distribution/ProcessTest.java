package dev.concerto.tests.distribution;

import static dev.concerto.tests.fixtures.Ir.PRINT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Ir;
import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What only a process of {@code bin/concerto} or of the executable shows. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest extends CommandFixture {
    private Path launcher = Launcher.PATH;
    private Process process;

    @AfterEach
    void stopProcess() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    /** The arguments pass through a script, since this JVM would encode them in its own locale. */
    private void start(String arguments) throws IOException {
        write("start.sh", "exec \"$1\" " + arguments);
        ProcessBuilder builder = new ProcessBuilder("sh", "start.sh", launcher.toString())
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    private Outcome launch(String arguments) throws Exception {
        start(arguments);
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }

    @Test
    void theJitIsOnThroughASymbolicLink() throws Exception {
        launcher = Files.createSymbolicLink(folder.resolve("a link"), launcher);
        Outcome outcome = launch("--version");
        assertEquals(Outcome.printing(outcome.out()), outcome);
        assertTrue(outcome.out().matches("concerto \\d+\\.\\d+\\.\\d+\\S*\nJava 25.*\nJIT: on .*\n"), outcome.out());
    }

    @Test
    @Tag(Launcher.JVM_ONLY)
    void theVersionSaysWhyTheJitIsOff() throws Exception {
        environment.put("CONCERTO_JAVA_OPTS", "-XX:-EnableJVMCI");
        String out = launch("--version").out();
        assertTrue(out.contains("JIT: off (JVMCI is not enabled"), out);
    }

    @Test
    void theCLocaleGivesUtf8AndNoWarnings() throws Exception {
        environment.put("LANG", "C");
        write(PROGRAM, Ir.main("PUSH arg:'🎻'; LOAD_LOCAL name:'text'; ADD;" + PRINT, "text"));
        assertEquals(Outcome.printing("🎻é日本\n"), launch("run " + PROGRAM + " --input '\"é日本\"'"));
    }

    @Test
    void systemPropertiesReachTheEngineWhoseLogIsStandardError() throws Exception {
        environment.put(
                "CONCERTO_JAVA_OPTS",
                "-Dpolyglot.engine.CompileImmediately=true -Dpolyglot.engine.BackgroundCompilation=false"
                        + " -Dpolyglot.engine.TraceCompilation=true");
        write(PROGRAM, Ir.main("PUSH arg:1;" + PRINT));
        Outcome outcome = launch("run " + PROGRAM);
        assertEquals(new Outcome(0, "1\n", outcome.err()), outcome);
        assertTrue(outcome.err().contains("opt done"), outcome.err());
    }

    @Test
    void theStatusReachesTheShell() throws Exception {
        launch("run").assertFails(2, "FILE");
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws Exception {
        environment.put("CONCERTO_JAVA_OPTS", "-Xmx160m");
        write(PROGRAM, Ir.main("PUSH arg:'x'; DUP; ADD; JUMP offset:1"));
        Outcome outcome = launch("run " + PROGRAM);
        outcome.assertFails(1, "error: out of memory");
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void outputAppearsWhileTheProgramRunsAndASignalEndsItQuietly() throws Exception {
        write(PROGRAM, Ir.main("PUSH arg:'ready';" + PRINT + "; JUMP offset:3"));
        start("run " + PROGRAM);
        assertEquals("ready", process.inputReader(UTF_8).readLine());
        process.destroy();
        assertNotEquals(0, process.waitFor());
        assertEquals("", Files.readString(folder.resolve("err")));
    }

    @Test
    void aReaderThatLeavesEndsTheRun() throws Exception {
        write(PROGRAM, Ir.main("PUSH arg:'y';" + PRINT + "; JUMP offset:0"));
        start("run " + PROGRAM);
        assertEquals('y', process.getInputStream().read());
        process.getInputStream().close();
        assertEquals(0, process.waitFor());
        assertEquals("", Files.readString(folder.resolve("err")));
    }
}
