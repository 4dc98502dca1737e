package dev.concerto.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks a whole journal before anything is done with it, and then gives its records one at a time. */
public final class JournalReader {
    static final int VERSION = 1;

    private static final String OPENING = "{\"n\":1,\"type\":\"journal\",";
    private static final Pattern VERSION_FIELD = Pattern.compile("\"version\":(\\d{1,9})");
    private static final String BYTE_ORDER_MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);
    private static final Map<String, JournalRecord.Type> TYPES =
            Stream.of(JournalRecord.Type.values()).collect(Collectors.toMap(JournalRecord.Type::word, type -> type));

    /**
     * How far the file's intact records reach.
     *
     * @param terminated whether the last has its line feed
     */
    record Extent(long records, long bytes, boolean terminated) {
        static final Extent NONE = new Extent(0, 0, true);
    }

    private final JournalFile file;
    private final FileLines lines;
    private final JournalRecord first;
    private final JournalRecord last;

    /**
     * The ranges that {@code --retry-failed} has discarded: from the first discarded record to the next one that
     * counts.
     */
    private final Map<Long, Long> givenUp = new HashMap<>();

    private final Map<String, String> amendedOptions = new HashMap<>();
    private Extent extent = Extent.NONE;
    private boolean torn;
    private long given;

    /** Throws {@link BadInput} for anything wrong but a torn last record. */
    public JournalReader(JournalFile file) {
        this.file = file;
        try {
            long start = checkFormat();
            byte[] lastLine = checkRecords(new FileLines(file.bytes(), start));
            last = parse(extent.records(), lastLine);
            lines = new FileLines(file.bytes(), start);
        } catch (IOException e) {
            throw unreadable(e);
        }
        first = requireNonNull(next());
    }

    /**
     * Gives the offset of the first record. The version is checked before any checksum, which a later format may
     * change.
     */
    private long checkFormat() throws IOException {
        byte[] bytes = new byte[(int) Math.min(128, file.bytes().length())];
        file.bytes().seek(0);
        file.bytes().readFully(bytes);
        String text = new String(bytes, ISO_8859_1);
        int start = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        if (!text.startsWith(OPENING, start) && !OPENING.startsWith(text.substring(start))) {
            throw file.refusal(
                    1,
                    text.contains("\0") && text.replace("\0", "").contains(OPENING)
                            ? "the journal has been saved as UTF-16; convert it back to UTF-8"
                            : "this is not how a journal begins; `concerto run --journal FILE` makes one");
        }
        Matcher version = VERSION_FIELD.matcher(text);
        if (version.find() && Integer.parseInt(version.group(1)) > VERSION) {
            throw file.refusal(
                    1,
                    "the journal has format version " + version.group(1) + ", and this Concerto reads up to " + VERSION
                            + "; use a newer Concerto");
        }
        return start;
    }

    /** Verifies the checksum and number of each record, and gives the last intact one. */
    private byte[] checkRecords(FileLines all) throws IOException {
        byte[] whole = null;
        for (byte[] line = all.next(); line != null; line = all.next()) {
            long number = extent.records() + 1;
            if (!RecordLine.isIntact(line)) {
                if ((number == 1 && all.wasTerminated()) || RecordLine.holdsSeveral(line) || all.next() != null) {
                    throw file.refusal(number, "it is damaged: its checksum does not match");
                }
                torn = true;
            } else if (RecordLine.beginsWith(line, "{\"n\":" + number + ",")) {
                extent = new Extent(number, all.position(), all.wasTerminated());
                whole = line;
                if (RecordLine.beginsWith(line, "{\"n\":" + number + ",\"type\":\"resume\",")) {
                    noteResume(parse(number, line));
                }
            } else {
                throw file.refusal(number, "it is missing: another record stands on its line");
            }
        }
        if (whole == null) {
            throw file.refusal(1, "it was cut off before the run began; delete the file and run the program again");
        }
        return whole;
    }

    private void noteResume(JournalRecord resume) {
        long from = Json.integer(resume.fields(), "from", 0);
        if (from > 1 && from < resume.number()) {
            givenUp.put(from, resume.number());
        }
        amendedOptions.putAll(RunSpec.texts(resume.fields().path("options")));
    }

    /** Options that resumes have changed, which then hold for the whole run. */
    Map<String, String> amendedOptions() {
        return amendedOptions;
    }

    void stopBefore(long record) {
        givenUp.put(record, extent.records() + 1);
    }

    public JournalRecord first() {
        return first;
    }

    public JournalRecord last() {
        return last;
    }

    /** Whether the file ends in a partly written record. */
    public boolean isTorn() {
        return torn;
    }

    Extent extent() {
        return extent;
    }

    /** The records after the first; null at their end. */
    public @Nullable JournalRecord next() {
        long wanted = givenUp.getOrDefault(given + 1, given + 1);
        if (wanted > extent.records()) {
            return null;
        }
        try {
            byte[] line = null;
            for (; given < wanted; given++) {
                line = lines.next();
            }
            if (line == null) {
                throw new IOException("it has become shorter");
            }
            return parse(given, line);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private JournalRecord parse(long number, byte[] line) {
        JsonNode fields;
        try {
            fields = RecordLine.read(line);
        } catch (InvalidJson e) {
            throw file.refusal(number, "it is not JSON: " + e.getMessage());
        }
        JournalRecord.Type type = TYPES.get(Json.text(fields, "type", ""));
        if (type == null) {
            throw file.refusal(number, "its type is " + Json.kindOf(fields.path("type")) + ", which no record has");
        }
        return new JournalRecord(number, type, Json.integer(fields, "at", 0), fields);
    }

    private BadInput unreadable(IOException cause) {
        return new BadInput("cannot read " + file.name() + ": " + TextFiles.reason(cause));
    }
}
