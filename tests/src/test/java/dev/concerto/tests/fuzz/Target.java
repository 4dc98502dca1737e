package dev.concerto.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A reader of what users or models write. Whatever the bytes are, it may refuse them but must not crash. */
interface Target {
    List<String> NAMES = List.of("source", "ir", "formats", "reply", "journal");

    /** Throws {@link BadInput} for a refusal. */
    void read(byte[] input) throws IOException;

    /** Valid inputs, for the fuzzer to start from. */
    List<byte[]> seeds() throws IOException;

    static Target named(String name) {
        return switch (name) {
            case "source" -> new SourceTarget();
            case "ir" -> new IrTarget();
            case "formats" -> new FormatsTarget();
            case "reply" -> new ReplyTarget();
            case "journal" -> new JournalTarget();
            default -> throw new IllegalArgumentException("the targets are " + NAMES);
        };
    }

    /** The contents of the files below a folder whose names end so. */
    static List<byte[]> files(Path folder, String ending) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (file.toString().endsWith(ending)) {
                    contents.add(Files.readAllBytes(file));
                }
            }
        }
        return contents;
    }
}
