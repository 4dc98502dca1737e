package dev.concerto.connectors.agents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A process's input and output as lines. Each pipe has a platform thread, since its calls cannot be interrupted. */
final class LinePipes {
    static final int LINE_LIMIT_MIB = 16;
    private static final int LINES_READ_AHEAD = 4;

    sealed interface Arrival {}

    record Line(String text) implements Arrival {}

    record TooLong() implements Arrival {}

    record End() implements Arrival {}

    private final BlockingQueue<String> outgoing = new LinkedBlockingQueue<>();
    private final BlockingQueue<Arrival> incoming = new ArrayBlockingQueue<>(LINES_READ_AHEAD);
    private final Thread writer;
    private final Thread reader;

    LinePipes(Process process) {
        Thread.Builder threads = Thread.ofPlatform().daemon().stackSize(1 << 18).name("concerto-agent-pipe");
        writer = threads.start(() -> writeLines(process.getOutputStream()));
        reader = threads.start(() -> readLines(new BufferedInputStream(process.getInputStream())));
    }

    void send(String line) {
        outgoing.add(line);
    }

    @Nullable
    Arrival receive(Duration patience) throws InterruptedException {
        return incoming.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void writeLines(OutputStream out) {
        try {
            while (true) {
                out.write((outgoing.take() + "\n").getBytes(UTF_8));
                out.flush();
            }
        } catch (IOException | InterruptedException _) {
            // The reader reports the process's exit, after the lines that it wrote before.
        }
    }

    private void readLines(InputStream in) {
        try {
            Arrival arrival;
            do {
                arrival = readLine(in);
                incoming.put(arrival);
            } while (arrival instanceof Line);
        } catch (InterruptedException _) {
            // Nobody waits for further lines.
        }
    }

    private static Arrival readLine(InputStream in) {
        var line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next != '\n'; next = in.read()) {
                if (next < 0) {
                    return line.size() == 0 ? new End() : lineOf(line);
                }
                if (line.size() == LINE_LIMIT_MIB << 20) {
                    return new TooLong();
                }
                line.write(next);
            }
            return lineOf(line);
        } catch (IOException e) {
            return new End();
        }
    }

    private static Line lineOf(ByteArrayOutputStream bytes) {
        return new Line(bytes.toString(UTF_8).stripTrailing());
    }

    void close() {
        writer.interrupt();
        reader.interrupt();
    }
}
