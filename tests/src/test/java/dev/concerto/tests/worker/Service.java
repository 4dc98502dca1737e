package dev.concerto.tests.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A server in a {@link Sandbox}: the only child of {@code parent}. */
record Service(Process parent, Path logFile) {
    String log() throws IOException {
        return new String(Files.readAllBytes(logFile), UTF_8);
    }

    Service awaitLog(String text) throws Exception {
        Eventually.holds("`" + text + "` is in " + logFile, () -> {
            boolean alive = parent.isAlive();
            String log = log();
            assertTrue(alive || log.contains(text), log);
            return log.contains(text);
        });
        return this;
    }

    long linesWith(String text) throws IOException {
        return log().lines().filter(line -> line.contains(text)).count();
    }

    /** As the sandbox numbers it. */
    String pid() throws IOException {
        String ids = Files.readAllLines(Path.of("/proc", Long.toString(process().pid()), "status")).stream()
                .filter(line -> line.startsWith("NSpid:"))
                .findFirst()
                .orElseThrow();
        return ids.substring(ids.lastIndexOf('\t') + 1);
    }

    private ProcessHandle process() {
        return parent.children().findFirst().orElseThrow();
    }

    /** With SIGKILL. */
    void kill() throws InterruptedException {
        process().destroyForcibly();
        parent.waitFor();
    }

    /** With SIGTERM. */
    void stop() throws InterruptedException {
        process().destroy();
        parent.waitFor();
    }
}
