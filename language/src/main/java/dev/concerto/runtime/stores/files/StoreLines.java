package dev.concerto.runtime.stores.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** A file's lines, each decoded by itself, since the last one may be cut inside a character. */
final class StoreLines {
    private final InputStream in;
    private final boolean isUtf8;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private int position;
    private int filled;
    private long number;
    private boolean complete = true;

    StoreLines(InputStream file, String name) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(file, 2);
        byte[] start = whole.readNBytes(2);
        whole.unread(start);
        isUtf8 = TextFiles.charsetOf(start).equals(UTF_8);
        in = isUtf8
                ? whole
                : new ByteArrayInputStream(
                        TextFiles.decode(whole.readAllBytes(), name).getBytes(UTF_8));
    }

    /** Moves to the next line; false if there is none. */
    boolean next() throws IOException {
        line.reset();
        number++;
        while (position < filled || fill()) {
            int start = position;
            while (position < filled && buffer[position] != '\n') {
                position++;
            }
            line.write(buffer, start, position - start);
            if (position < filled) {
                position++;
                return true;
            }
        }
        complete &= line.size() == 0;
        return line.size() > 0;
    }

    private boolean fill() throws IOException {
        position = 0;
        filled = in.read(buffer);
        return filled > 0;
    }

    String text() throws CharacterCodingException {
        return TextFiles.normalize(
                UTF_8.newDecoder().decode(ByteBuffer.wrap(line.toByteArray())).toString());
    }

    long number() {
        return number;
    }

    /** Whether every line so far had its line feed. */
    boolean isComplete() {
        return complete;
    }

    boolean isUtf8() {
        return isUtf8;
    }
}
