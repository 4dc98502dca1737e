package dev.concerto.runtime.stores.files;

import dev.concerto.text.BadInput;
import dev.concerto.text.InvalidJson;
import dev.concerto.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** The format of a hashmap's file: a header, then one line for each atomic group of changes. */
final class StoreLog {
    private static final String FORMAT = "concerto-hashmap";
    private static final int VERSION = 1;

    private final StoreLines lines;
    private final String name;

    /** Each entry's last {@code set}, by its key's text. */
    private final Map<String, JsonNode> sets = new LinkedHashMap<>();

    private boolean hasHeader;

    private StoreLog(StoreLines lines, String name) {
        this.lines = lines;
        this.name = name;
    }

    /** Throws {@link BadInput} for damage anywhere but in a torn last line. */
    static StoreLog read(InputStream in, String name) throws IOException {
        StoreLog log = new StoreLog(new StoreLines(in, name), name);
        while (log.lines.next()) {
            log.takeLine();
        }
        return log;
    }

    private void takeLine() {
        JsonNode json;
        try {
            String text = lines.text();
            if (text.isBlank()) {
                return;
            }
            json = Json.parse(text);
        } catch (CharacterCodingException e) {
            refuseUnlessTorn("invalid UTF-8");
            return;
        } catch (InvalidJson e) {
            refuseUnlessTorn("invalid JSON: " + e.reason());
            return;
        }
        if (!hasHeader) {
            takeHeader(json);
        } else if (json.isArray()) {
            json.forEach(this::apply);
        } else {
            throw damaged("a line must be an array of changes, not " + Json.kindOf(json));
        }
    }

    /** Only a later line can be torn: the header is written with a whole file, which is renamed into place. */
    private void refuseUnlessTorn(String cause) {
        if (!hasHeader) {
            throw foreign();
        }
        if (lines.isComplete()) {
            throw damaged(cause);
        }
    }

    private void takeHeader(JsonNode header) {
        long version = Json.integer(header, "version", 0);
        if (!FORMAT.equals(Json.text(header, "format")) || version < 1) {
            throw foreign();
        }
        if (version > VERSION) {
            throw refusal("the file has format version " + version + ", and this release reads up to " + VERSION
                    + "; upgrade Concerto");
        }
        hasHeader = true;
    }

    private void apply(JsonNode change) {
        if (change.size() == 2 && change.has("set") && change.has("to")) {
            sets.put(Json.write(change.get("set")), change);
        } else if (change.size() == 1 && change.has("delete")) {
            sets.remove(Json.write(change.get("delete")));
        } else if (change.size() == 1 && change.path("clear").equals(Json.NODES.booleanNode(true))) {
            sets.clear();
        } else {
            throw damaged("a change must have `set` and `to`, or `delete`, or `clear`");
        }
    }

    private BadInput foreign() {
        return refusal("this is not a hashmap's file, which starts with " + Json.write(header())
                + "; move it away, or choose another path");
    }

    private BadInput damaged(String cause) {
        return refusal("the file is damaged: " + cause + "; repair or remove that line");
    }

    private BadInput refusal(String message) {
        return new BadInput(name + ":" + lines.number() + ": " + message);
    }

    boolean isAppendable() {
        return hasHeader && lines.isComplete() && lines.isUtf8();
    }

    /** Pairs of a key and a value, in the order of insertion. */
    JsonNode entries() {
        ArrayNode entries = Json.array();
        sets.values().forEach(set -> entries.addArray().add(set.get("set")).add(set.get("to")));
        return entries;
    }

    /** About the size that {@link #writeCompact} gives. */
    long compactSize() {
        return sets.values().stream().mapToLong(set -> line(set).length).sum();
    }

    void writeCompact(OutputStream out) throws IOException {
        out.write(line(header()));
        for (JsonNode set : sets.values()) {
            out.write(line(Json.array().add(set)));
        }
    }

    private static JsonNode header() {
        return Json.object().put("format", FORMAT).put("version", VERSION);
    }

    static byte[] line(JsonNode json) {
        byte[] bytes = Json.bytes(json);
        byte[] line = Arrays.copyOf(bytes, bytes.length + 1);
        line[bytes.length] = '\n';
        return line;
    }
}
