package dev.concerto.tests.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.tests.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs shell scripts that set the {@code concerto} command against MCP's own programs. */
final class McpPeers {
    private static final Path MODULES = Path.of(System.getProperty("concerto.npm"));

    private McpPeers() {}

    static Path program(String name) {
        return installed("@modelcontextprotocol/" + name + "/dist/index.js");
    }

    private static Path installed(String file) {
        assertTrue(Files.exists(MODULES.resolve(file)), file + " is not installed; ./verify --all installs it");
        return MODULES.resolve(file);
    }

    /**
     * Gives the output of a script that succeeds. These programs listen on every interface, so the script gets a network
     * that has only loopback, and a process namespace that takes along whatever it leaves running.
     */
    static String runIsolated(Path folder, String script) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("unshare --map-root-user --net --pid --mount-proc --kill-child bash -euc".split(" ", -1)));
        command.add("PATH=$PATH:/usr/sbin:/sbin; ip link set lo up\n" + script);
        Path log = folder.resolve("output.log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());

        builder.environment().put("CONCERTO", Launcher.PATH.toString());
        Process process = builder.start();
        try {
            boolean ended = process.waitFor(180, SECONDS);
            String output = Files.readString(log, UTF_8);
            assertTrue(ended, output);
            assertEquals(0, process.exitValue(), output);
            return output;
        } finally {
            process.destroyForcibly();
        }
    }
}
