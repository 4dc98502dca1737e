package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.text.TextFiles;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads server-sent events. Lines are cut as bytes and then decoded, so a character split across reads is intact. */
public final class ServerEvents {
    public static final int EVENT_LIMIT_MIB = 16;
    public static final int STREAM_LIMIT_MIB = 256;

    /** {@code name} is empty where the server gave none. */
    public record Event(String name, String data) {}

    interface Source {
        /** The next bytes, or null at the end. */
        byte @Nullable [] read() throws HttpFault;
    }

    private final Source source;
    private final Deque<Event> ready = new ArrayDeque<>();
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final List<String> data = new ArrayList<>();
    private String name = "";
    private String id = "";
    private String lastId = "";
    private long retryMillis = -1;
    private int eventBytes;
    private long streamBytes;
    private boolean afterCarriageReturn;
    private boolean ended;

    ServerEvents(Source source) {
        this.source = source;
    }

    /** The next event, or null at the end. A last line that was cut short is dropped. */
    public @Nullable Event next() throws HttpFault {
        while (ready.isEmpty() && !ended) {
            byte[] bytes = source.read();
            if (bytes == null) {
                ended = true;
                dispatch();
            } else {
                scan(bytes);
            }
        }
        return ready.poll();
    }

    /** The id of the last whole event, from which a server can resume the stream; empty if none had one. */
    public String lastId() {
        return lastId;
    }

    /** How long the server asks a client to wait before it resumes. */
    public long retryMillis(long fallback) {
        return retryMillis < 0 ? fallback : retryMillis;
    }

    private void scan(byte[] bytes) throws HttpFault {
        streamBytes += bytes.length;
        if (streamBytes > (long) STREAM_LIMIT_MIB << 20) {
            throw HttpFault.tooLarge("the stream", STREAM_LIMIT_MIB);
        }
        int start = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (++eventBytes > EVENT_LIMIT_MIB << 20) {
                throw HttpFault.tooLarge("a line or event of the stream", EVENT_LIMIT_MIB);
            }
            if (bytes[i] == '\r' || bytes[i] == '\n') {
                if (bytes[i] == '\r' || !afterCarriageReturn) {
                    line.write(bytes, start, i - start);
                    endLine();
                }
                start = i + 1;
            }
            afterCarriageReturn = bytes[i] == '\r';
        }
        line.write(bytes, start, bytes.length - start);
    }

    private void endLine() {
        String text = TextFiles.normalize(line.toString(UTF_8));
        line.reset();
        if (text.isEmpty()) {
            lastId = id;
            dispatch();
        } else if (text.startsWith("data:") || text.equals("data")) {
            data.add(valueOf(text));
        } else if (text.startsWith("event:")) {
            name = valueOf(text);
        } else if (text.startsWith("id:")) {
            id = valueOf(text);
        } else if (text.startsWith("retry:") && valueOf(text).matches("\\d{1,9}")) {
            retryMillis = Long.parseLong(valueOf(text));
        }
    }

    private static String valueOf(String field) {
        int colon = field.indexOf(':');
        return colon < 0 ? "" : field.substring(field.startsWith(" ", colon + 1) ? colon + 2 : colon + 1);
    }

    private void dispatch() {
        if (!data.isEmpty()) {
            ready.add(new Event(name, String.join("\n", data)));
        }
        data.clear();
        name = "";
        eventBytes = 0;
    }
}
