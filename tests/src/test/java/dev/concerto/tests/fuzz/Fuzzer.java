package dev.concerto.tests.fuzz;

import dev.concerto.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@code scripts/fuzz} starts: first to write a target's seeds, then under Jazzer. */
public final class Fuzzer {
    private static final Target TARGET = Target.named(System.getProperty("concerto.target"));

    private Fuzzer() {}

    public static void main(String[] args) throws IOException {
        List<byte[]> seeds = TARGET.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[0], "seed-" + i), seeds.get(i));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            TARGET.read(input);
        } catch (BadInput _) {
            // A refusal is the right answer to most inputs.
        }
    }
}
