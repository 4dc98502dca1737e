package dev.concerto.tests.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import dev.concerto.tests.fixtures.CommandFixture;
import dev.concerto.tests.fixtures.Outcome;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The archive as a user has it: unpacked in a folder with a space in its name, and linked onto the PATH. */
@Tag(Launcher.JVM_ONLY)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchiveTest extends CommandFixture {
    private static final String TRIAGE = "billing: [mock summary]\n";

    @BeforeEach
    void install() throws Exception {
        shell("""
                mkdir 'my tools' bin
                tar -xzf "$ARCHIVE" -C 'my tools'
                ln -s "$PWD"/'my tools'/concerto-*/bin/concerto bin/concerto
                cp -r 'my tools'/concerto-*/examples/triage .
                """);
    }

    @Test
    void itRunsAnExampleWithTheJitAndCompletes() throws Exception {
        assertTrue(shell("concerto run triage --offline").out().startsWith(TRIAGE));
        assertTrue(shell("concerto --version").out().contains("JIT: on"));
        String completion = ". 'my tools'/concerto-*/share/bash-completion/completions/concerto; complete -p concerto";
        assertTrue(shell(completion).out().contains("-F _complete_concerto"));
    }

    @Test
    void commandsAtOnceMakeOneCacheThatLaterOnesUse() throws Exception {
        environment.put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        Outcome first = shell("""
                for _ in 1 2 3; do concerto check triage & done
                wait
                while [ -d "$XDG_CACHE_HOME"/concerto/start/*/*/lock ]; do sleep 0.2; done
                """);
        assertEquals(
                3,
                first.out().lines().filter(line -> line.endsWith("no errors")).count(),
                first::toString);
        String loaded = shell("CONCERTO_JAVA_OPTS=-Xlog:class+load concerto check triage | grep commands.CheckCommand")
                .out();
        assertTrue(loaded.contains("shared objects file"), loaded);
        assertEquals(shell("unset XDG_CACHE_HOME; concerto --version"), shell("concerto --version"));
    }

    @Test
    void aCacheFolderThatCannotBeMadeIsNoError() throws Exception {
        write("a file", "");
        environment.put("XDG_CACHE_HOME", folder.resolve("a file").toString());
        assertEquals(Outcome.printing("triage/src/main.conc: no errors\n"), shell("concerto check triage"));
        assertTrue(shell("TMPDIR=$PWD concerto --version").out().contains("JIT: on"));
    }

    @Test
    void aJdkThatCannotLoadTheCompilerSaysSoOnce() throws Exception {
        shell("\"$JAVA_HOME/bin/jlink\" --add-modules java.se,jdk.unsupported,jdk.management,jdk.jfr --output jdk");
        environment.put("JAVA_HOME", folder.resolve("jdk").toString());
        environment.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        Outcome first = shell("concerto run triage --offline");
        assertTrue(first.out().startsWith(TRIAGE), first::toString);
        assertTrue(first.err().matches("warning: .* the JIT is off \\(.*JVMCI.*\\)\n"), first.err());
        assertEquals(Outcome.printing(first.out()), shell("concerto run triage --offline"));
    }

    /** Runs a script that must succeed. */
    private Outcome shell(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("ARCHIVE", System.getProperty("concerto.archive"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        Outcome outcome = new Outcome(process.waitFor(), out, Files.readString(folder.resolve("err")));
        assertEquals(0, outcome.status(), outcome::toString);
        return outcome;
    }
}
