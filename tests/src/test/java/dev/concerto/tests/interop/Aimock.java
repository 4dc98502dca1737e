package dev.concerto.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;

/** An aimock process on a free loopback port. */
final class Aimock implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("listening on (http://127\\.0\\.0\\.1:\\d+)");

    private final Process process;
    private final CompletableFuture<String> url = new CompletableFuture<>();

    Aimock(Path fixtures) throws IOException {
        Path program = Path.of(System.getProperty("concerto.npm"), "@copilotkit/aimock/dist/cli.js");
        assertTrue(Files.exists(program), "aimock is not installed; ./verify --all installs it");
        process = new ProcessBuilder(
                        "node", program.toString(), "-h", "127.0.0.1", "-p", "0", "-f", fixtures.toString(), "--strict")
                .redirectErrorStream(true)
                .start();
        Thread.ofPlatform().daemon().start(this::readOutput);
    }

    private void readOutput() {
        var output = new StringJoiner("\n");
        process.inputReader(UTF_8).lines().forEach(line -> {
            output.add(line);
            LISTENING.matcher(line).results().forEach(match -> url.complete(match.group(1)));
        });
        url.completeExceptionally(new IOException("aimock ended: " + output));
    }

    String url() throws InterruptedException, ExecutionException {
        return url.get();
    }

    @Override
    public void close() {
        process.toHandle().destroyForcibly();
    }
}
