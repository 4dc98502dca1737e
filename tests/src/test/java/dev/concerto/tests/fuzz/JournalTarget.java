package dev.concerto.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.concerto.journal.JournalFile;
import dev.concerto.journal.JournalReader;
import dev.concerto.launcher.trace.RunTrace;
import dev.concerto.launcher.trace.TracePage;
import dev.concerto.launcher.trace.TraceTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** The journal reader, and the trace of what it gives. */
final class JournalTarget implements Target {
    /** A record that ends so gets its right checksum, which no fuzzer would hit. */
    private static final String UNSIGNED = ",\"crc\":\"\"}";

    @Override
    public void read(byte[] input) throws IOException {
        Path path = Files.createTempFile("fuzz", ".journal");
        try {
            Files.write(path, signed(input));
            try (JournalFile file = JournalFile.read("f", path)) {
                RunTrace trace = new RunTrace(new JournalReader(file));
                TraceTable.of(trace);
                TracePage.of(trace);
            }
        } finally {
            Files.delete(path);
        }
    }

    private static byte[] signed(byte[] input) {
        return Stream.of(new String(input, ISO_8859_1).split("\n", -1))
                .map(line ->
                        line.endsWith(UNSIGNED) ? signed(line.substring(0, line.length() - UNSIGNED.length())) : line)
                .collect(joining("\n"))
                .getBytes(ISO_8859_1);
    }

    private static String signed(String fields) {
        CRC32C checksum = new CRC32C();
        checksum.update(fields.getBytes(ISO_8859_1));
        return fields + ",\"crc\":\"%08x\"}".formatted(checksum.getValue());
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        String journal = Files.readString(Path.of("src/test/resources/journals/version-1.journal"))
                .replaceAll(",\"crc\":\"\\w+\"}", UNSIGNED);
        String withoutProgram = journal.replaceFirst(",\"sources\":.*", UNSIGNED);
        return List.of(journal.getBytes(UTF_8), withoutProgram.getBytes(UTF_8));
    }
}
