package dev.concerto.runtime.tasks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;

/**
 * The room that {@code ulimit -v} leaves for threads. Were stacks to take the last of it, the heap could not grow, and an
 * OutOfMemoryError could strike the scheduler itself.
 */
final class AddressSpace {
    /** The limit in bytes, which the launchers set if the process has one. */
    private static final String LIMIT_PROPERTY = "concerto.addressSpace";

    private static final String SIZE_ROW = "VmSize:";
    private static final long MAX_RESERVE_BYTES = 1L << 30;

    private final long limit = Long.getLong(LIMIT_PROPERTY, Long.MAX_VALUE);

    boolean isLimited() {
        return limit != Long.MAX_VALUE;
    }

    boolean hasRoomFor(long stackBytes) {
        return !isLimited() || used() + stackBytes + Math.min(limit / 6, MAX_RESERVE_BYTES) <= limit;
    }

    /** Zero where the system does not say. */
    private static long used() {
        try (var file = new FileInputStream("/proc/self/status")) {
            String status = new String(file.readNBytes(4096), ISO_8859_1);
            int row = status.indexOf(SIZE_ROW);
            return row < 0
                    ? 0
                    : Long.parseLong(status.substring(row + SIZE_ROW.length(), status.indexOf("kB", row))
                                    .strip())
                            << 10;
        } catch (IOException unknown) {
            return 0;
        }
    }
}
