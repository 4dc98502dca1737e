package dev.concerto.connectors.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.connectors.process.ChildProcess;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.ProcessSpec;
import dev.concerto.host.Reply;
import dev.concerto.host.requests.Shell;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One command of ShellTool. */
public final class ShellEffect {
    private static final int OUTPUT_LIMIT_MIB = 1;

    /** Makes the shell wait for its background jobs, which could not be found and stopped after it had exited. */
    private static final String PRELUDE = "trap wait EXIT; ";

    private final ChildProcesses children;
    private final ProcessSpec spec;
    private final long timeoutMillis;

    public ShellEffect(ChildProcesses children, Shell request) {
        this.children = children;
        spec = new ProcessSpec(
                List.of("sh", "-c", PRELUDE + request.command()), children.basicEnvironment(), request.directory());
        timeoutMillis = request.timeoutMillis();
    }

    public Reply run() {
        try {
            ChildProcess child = children.start(spec);
            try {
                return Reply.text(output(child));
            } finally {
                child.terminate();
            }
        } catch (ToolFault fault) {
            return fault.asReply("the command ");
        } catch (IOException e) {
            return ToolFault.failed("cannot be started: " + e.getMessage()).asReply("the command ");
        }
    }

    private String output(ChildProcess child) throws IOException, ToolFault {
        Process process = child.process();
        process.getOutputStream().close();
        int limit = OUTPUT_LIMIT_MIB << 20;
        FutureTask<byte[]> reading = new FutureTask<>(() -> {
            byte[] bytes = process.getInputStream().readNBytes(limit + 1);
            if (bytes.length <= limit) {
                process.waitFor();
            }
            return bytes;
        });
        WorkerThreads.named("concerto-shell-output").newThread(reading).start();
        byte[] bytes = await(reading);
        if (bytes.length > limit) {
            throw ToolFault.failed("wrote more than the limit of " + OUTPUT_LIMIT_MIB + " MiB");
        }
        if (process.exitValue() != 0) {
            String errors = child.errorTail();
            throw ToolFault.failed("exited with code " + process.exitValue() + (errors.isEmpty() ? "" : ": " + errors));
        }
        return new String(bytes, UTF_8);
    }

    private byte[] await(Future<byte[]> reading) throws ToolFault {
        try {
            return reading.get(timeoutMillis, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw ToolFault.failed("timed out after " + timeoutMillis + " ms");
        } catch (InterruptedException | ExecutionException e) {
            throw ToolFault.failed("was stopped");
        }
    }
}
