package dev.concerto.executable;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;

/** The limit that {@code ulimit -v} sets. */
final class AddressSpaceLimit {
    private static final String ROW = "Max address space";

    private AddressSpaceLimit() {}

    /** In bytes. It is {@link Long#MAX_VALUE} if there is none, and on systems other than Linux. */
    static long ofProcess() {
        try (var limits = new FileInputStream("/proc/self/limits")) {
            String table = new String(limits.readNBytes(4096), US_ASCII);
            int row = table.indexOf(ROW);
            String values = row < 0 ? "" : table.substring(row + ROW.length()).stripLeading();
            return values.isEmpty() || !Character.isDigit(values.charAt(0))
                    ? Long.MAX_VALUE
                    : Long.parseLong(values.substring(0, values.indexOf(' ')));
        } catch (IOException | NumberFormatException unknown) {
            return Long.MAX_VALUE;
        }
    }
}
