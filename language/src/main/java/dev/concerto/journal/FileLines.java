package dev.concerto.journal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines that are not blank, without trailing space. It uses the open file, as closing a second handle would
 * release the lock.
 */
final class FileLines {
    private final RandomAccessFile file;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private long bufferStart;
    private int filled;
    private int next;
    private boolean terminated;

    FileLines(RandomAccessFile file, long start) {
        this.file = file;
        this.bufferStart = start;
    }

    /** Where the last line that was given ends, with its line feed. */
    long position() {
        return bufferStart + next;
    }

    /** Whether the last line that was given has its line feed. */
    boolean wasTerminated() {
        return terminated;
    }

    byte @Nullable [] next() throws IOException {
        while (true) {
            byte[] bytes = read();
            int length = bytes.length;
            while (length > 0 && Character.isWhitespace(bytes[length - 1])) {
                length--;
            }
            if (length > 0) {
                return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
            }
            if (!terminated) {
                return null;
            }
        }
    }

    private byte[] read() throws IOException {
        line.reset();
        terminated = false;
        while (!terminated && (next < filled || fill())) {
            int end = next;
            while (end < filled && buffer[end] != '\n') {
                end++;
            }
            line.write(buffer, next, end - next);
            terminated = end < filled;
            next = terminated ? end + 1 : end;
        }
        return line.toByteArray();
    }

    private boolean fill() throws IOException {
        bufferStart += filled;
        file.seek(bufferStart);
        filled = Math.max(0, file.read(buffer));
        next = 0;
        return filled > 0;
    }
}
