package dev.concerto.connectors.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.connectors.process.ChildProcess;
import dev.concerto.connectors.process.ChildProcesses;
import dev.concerto.host.ProcessSpec;
import dev.concerto.text.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A server that is a child process, with one message on each line. */
final class StdioChannel extends SharedStreamChannel {
    private static final int LINE_LIMIT_MIB = 16;

    /** How long to wait for the exit status after the output has closed, and for the output after the exit. */
    private static final Duration EXIT_LAG = Duration.ofSeconds(1);

    private static final byte[] END_OF_INPUT = {};

    private final ChildProcess child;
    private final BlockingQueue<byte[]> outgoing = new LinkedBlockingQueue<>();

    private StdioChannel(ChildProcess child) {
        this.child = child;
    }

    static StdioChannel start(ChildProcesses children, ProcessSpec spec) {
        StdioChannel channel;
        try {
            channel = new StdioChannel(children.start(spec));
        } catch (IOException e) {
            throw McpFault.broken("cannot be started: " + e.getMessage());
        }
        // A pipe would pin a virtual thread's carrier, and a server that stops reading must not block its callers.
        ThreadFactory threads = WorkerThreads.named("concerto-mcp-stdio");
        Thread reader = threads.newThread(channel::readLines);
        threads.newThread(channel::writeLines).start();
        reader.start();
        threads.newThread(() -> channel.watch(reader)).start();
        return channel;
    }

    @Override
    public Mono<Void> send(JsonNode message, Map<String, String> headers) {
        return Mono.fromRunnable(() -> outgoing.add((Json.write(message) + "\n").getBytes(UTF_8)));
    }

    private void writeLines() {
        OutputStream input = child.process().getOutputStream();
        try {
            for (byte[] line = outgoing.take(); line.length > 0; line = outgoing.take()) {
                input.write(line);
                input.flush();
            }
        } catch (IOException | InterruptedException _) {
            endAfterExit("closed its input");
        }
    }

    private void readLines() {
        var line = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream output = child.process().getInputStream()) {
            int count = output.read(buffer);
            // Once there is output, a wrapper such as npx has spawned the real server, which can now be recorded.
            child.noteDescendants();
            for (; count >= 0; count = output.read(buffer)) {
                split(buffer, count, line);
            }
            receive(line.toString(UTF_8));
            endAfterExit("closed its output");
        } catch (IOException _) {
            endAfterExit("closed its output");
        } catch (McpFault fault) {
            end(fault);
        }
    }

    private void split(byte[] bytes, int count, ByteArrayOutputStream line) {
        int start = 0;
        for (int i = 0; i < count; i++) {
            if (bytes[i] == '\n') {
                append(bytes, start, i, line);
                receive(line.toString(UTF_8));
                line.reset();
                start = i + 1;
            }
        }
        append(bytes, start, count, line);
    }

    private static void append(byte[] bytes, int from, int to, ByteArrayOutputStream line) {
        if (line.size() + (to - from) > LINE_LIMIT_MIB << 20) {
            throw McpFault.broken("wrote a line that is longer than the limit of " + LINE_LIMIT_MIB + " MiB");
        }
        line.write(bytes, from, to - from);
    }

    /** A descendant can keep the output open after the server itself has exited. */
    private void watch(Thread reader) {
        try {
            child.process().waitFor();
            reader.join(EXIT_LAG);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        endAfterExit("exited");
    }

    private void endAfterExit(String otherwise) {
        String reason = otherwise;
        try {
            if (child.process().waitFor(EXIT_LAG.toMillis(), MILLISECONDS)) {
                reason = "exited with status " + child.process().exitValue();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        String errors = child.errorTail();
        end(McpFault.broken(errors.isEmpty() ? reason : reason + "; its standard error ends with: " + errors));
    }

    @Override
    void release() {
        outgoing.add(END_OF_INPUT);
        Thread.ofVirtual().start(child::stop);
    }
}
