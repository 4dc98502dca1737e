package dev.concerto.connectors.people;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.connectors.async.WorkerThreads;
import dev.concerto.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/** Reads standard input line by line, on a thread of its own, from the first time that a line is wanted. */
final class InputLines {
    static final int MAX_LINE_MIB = 16;

    private final InputStream in;
    private final Consumer<String> onLine;
    private final Consumer<String> onEnd;
    private boolean started;

    /** {@code onEnd} is told why there are no more lines. */
    InputLines(InputStream in, Consumer<String> onLine, Consumer<String> onEnd) {
        this.in = in;
        this.onLine = onLine;
        this.onEnd = onEnd;
    }

    synchronized void start() {
        if (!started) {
            started = true;
            // A read from standard input cannot be interrupted, so the thread must not keep the JVM alive.
            WorkerThreads.named("concerto-answers")
                    .newThread(() -> onEnd.accept(readAll()))
                    .start();
        }
    }

    private String readAll() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    deliver(line);
                } else if (line.size() >= MAX_LINE_MIB << 20) {
                    return "a line of standard input is longer than the limit of " + MAX_LINE_MIB + " MiB";
                } else {
                    line.write(next);
                }
            }
        } catch (IOException e) {
            return "standard input cannot be read: " + TextFiles.reason(e);
        }
        if (line.size() > 0) {
            deliver(line);
        }
        return "standard input has ended";
    }

    private void deliver(ByteArrayOutputStream line) {
        onLine.accept(TextFiles.normalize(line.toString(UTF_8)).strip());
        line.reset();
    }
}
