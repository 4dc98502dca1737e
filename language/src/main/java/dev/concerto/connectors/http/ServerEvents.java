package dev.concerto.connectors.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Parses server-sent events. Lines are cut as bytes and then decoded, so a character split across reads is intact. */
public final class ServerEvents implements BodyReader {
    public static final int EVENT_LIMIT_MIB = 16;
    public static final int STREAM_LIMIT_MIB = 256;

    private static final byte[] DATA_FIELD = "data:".getBytes(UTF_8);

    /** {@code name} is empty where the server gave none. */
    public record Event(String name, String data) {}

    private final Consumer<List<Event>> onEvents;
    private final Runnable onEnd;
    private final ByteArrayOutputStream partialLine = new ByteArrayOutputStream();
    private final List<String> data = new ArrayList<>();
    private List<Event> ready = new ArrayList<>();
    private String name = "";
    private String id = "";
    private String lastId = "";
    private long retryMillis = -1;
    private long eventBytes;
    private long streamBytes;
    private boolean afterCarriageReturn;

    /** {@code onEvents} gets the events of each read together. */
    public ServerEvents(Consumer<List<Event>> onEvents, Runnable onEnd) {
        this.onEvents = onEvents;
        this.onEnd = onEnd;
    }

    /** The id of the last whole event, from which a server can resume the stream; empty if none had one. */
    public String lastId() {
        return lastId;
    }

    /** How long the server asks a client to wait before it resumes. */
    public long retryMillis(long fallback) {
        return retryMillis < 0 ? fallback : retryMillis;
    }

    @Override
    public void read(byte[] bytes) throws HttpFault {
        streamBytes += bytes.length;
        if (streamBytes > (long) STREAM_LIMIT_MIB << 20) {
            throw HttpFault.tooLarge("the stream", STREAM_LIMIT_MIB);
        }
        int start = 0;
        while (start < bytes.length) {
            int end = lineEnd(bytes, start);
            eventBytes += Math.min(end + 1, bytes.length) - start;
            if (eventBytes > EVENT_LIMIT_MIB << 20) {
                throw HttpFault.tooLarge("a line or event of the stream", EVENT_LIMIT_MIB);
            }
            if (end == bytes.length) {
                partialLine.write(bytes, start, end - start);
            } else if (end > start || bytes[end] == '\r' || !afterCarriageReturn) {
                endLine(bytes, start, end);
            }
            afterCarriageReturn = end < bytes.length && bytes[end] == '\r';
            start = end + 1;
        }
        deliver();
    }

    /** A last line that was cut short is dropped. */
    @Override
    public void end() {
        endEvent();
        deliver();
        onEnd.run();
    }

    private static int lineEnd(byte[] bytes, int start) {
        int at = start;
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private void endLine(byte[] bytes, int start, int end) {
        int value = start + DATA_FIELD.length;
        if (partialLine.size() > 0) {
            partialLine.write(bytes, start, end - start);
            parseLine(partialLine.toString(UTF_8));
            partialLine.reset();
        } else if (value < end && Arrays.equals(bytes, start, value, DATA_FIELD, 0, DATA_FIELD.length)) {
            // Nearly every line is one of these, so it is decoded once and not cut again.
            value += bytes[value] == ' ' ? 1 : 0;
            data.add(new String(bytes, value, end - value, UTF_8));
        } else {
            parseLine(start == end ? "" : new String(bytes, start, end - start, UTF_8));
        }
    }

    private void parseLine(String line) {
        String text = line.startsWith("\uFEFF") ? line.substring(1) : line;
        if (text.isEmpty()) {
            lastId = id;
            endEvent();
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

    private void endEvent() {
        if (!data.isEmpty()) {
            ready.add(new Event(name, data.size() == 1 ? data.getFirst() : String.join("\n", data)));
        }
        data.clear();
        name = "";
        eventBytes = 0;
    }

    private void deliver() {
        if (!ready.isEmpty()) {
            List<Event> events = ready;
            ready = new ArrayList<>();
            onEvents.accept(events);
        }
    }
}
