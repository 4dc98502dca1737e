package dev.concerto.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.concerto.text.Json;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;
import tools.jackson.databind.JsonNode;

/** A record as a line of the file: a JSON object whose last field is the CRC-32C of all the bytes before that field. */
final class RecordLine {
    private static final String CHECKSUM_FIELD = ",\"crc\":\"";
    private static final int ENDING_BYTES = ending(new byte[0], 0).length;

    private RecordLine() {}

    /** The line includes its line feed. */
    static byte[] write(JsonNode record) {
        byte[] fields = Json.bytes(record);
        int length = fields.length - 1;
        byte[] line = Arrays.copyOf(fields, length + ENDING_BYTES + 1);
        System.arraycopy(ending(fields, length), 0, line, length, ENDING_BYTES);
        line[line.length - 1] = '\n';
        return line;
    }

    private static byte[] ending(byte[] line, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(line, 0, length);
        return (CHECKSUM_FIELD + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\"}").getBytes(UTF_8);
    }

    static boolean isIntact(byte[] line) {
        int length = line.length - ENDING_BYTES;
        return length > 0 && Arrays.equals(line, length, line.length, ending(line, length), 0, ENDING_BYTES);
    }

    /** Whether an intact record and the start of another share a line, which means damage rather than a crash. */
    static boolean holdsSeveral(byte[] line) {
        String bytes = new String(line, ISO_8859_1);
        int checksum = bytes.indexOf(CHECKSUM_FIELD);
        return checksum >= 0
                && bytes.indexOf("{\"n\":", checksum) >= 0
                && isIntact(Arrays.copyOf(line, checksum + ENDING_BYTES));
    }

    static boolean beginsWith(byte[] line, String text) {
        byte[] start = text.getBytes(UTF_8);
        return line.length > start.length && Arrays.equals(line, 0, start.length, start, 0, start.length);
    }

    static JsonNode read(byte[] line) {
        return Json.parseOwn(new String(line, UTF_8));
    }
}
