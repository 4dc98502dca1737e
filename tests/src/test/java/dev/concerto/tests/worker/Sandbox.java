package dev.concerto.tests.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A network that has only loopback, since Restate looks for updates when it starts. Its processes have a namespace too,
 * so they all end with it, or with this JVM.
 */
final class Sandbox implements AutoCloseable {
    private final Path folder;
    private final Process holder;
    private final long firstProcess;
    private int started;

    Sandbox(Path folder) throws IOException {
        this.folder = folder;
        List<String> command = new ArrayList<>(
                List.of("unshare --map-root-user --net --pid --mount-proc --kill-child bash -euc".split(" ", -1)));
        command.add("PATH=$PATH:/usr/sbin:/sbin; ip link set lo up; echo ready; read -r");
        holder = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertEquals("ready", holder.inputReader(UTF_8).readLine());
        firstProcess = holder.children().findFirst().orElseThrow().pid();
    }

    Service start(Map<String, String> variables, List<String> command) throws IOException {
        Path log = folder.resolve("service-" + ++started + ".log");
        ProcessBuilder builder = inside(command).redirectOutput(log.toFile());
        builder.environment().putAll(variables);
        return new Service(builder.start(), log);
    }

    /** Gives the output of a command that must succeed. */
    String run(List<String> command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        int status = inside(command).redirectOutput(output.toFile()).start().waitFor();
        String text = Files.readString(output);
        Files.delete(output);
        assertEquals(0, status, () -> command + ": " + text);
        return text;
    }

    private ProcessBuilder inside(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(
                        "nsenter",
                        "--target=" + firstProcess,
                        "--user",
                        "--preserve-credentials",
                        "--net",
                        "--pid",
                        "--mount",
                        "env",
                        "--chdir=" + folder)
                .redirectErrorStream(true);
        builder.command().addAll(command);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    @Override
    public void close() throws IOException {
        holder.getOutputStream().close();
        holder.onExit().join();
    }
}
