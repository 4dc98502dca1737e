package dev.concerto.tests.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.importers.ImportFormat;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import dev.concerto.ir.Verifier;
import dev.concerto.loading.ImportedFile;
import dev.concerto.runtime.calls.StandardNames;
import dev.concerto.tests.Launcher;
import dev.concerto.text.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged files are refused in words, or become IR that the verifier takes. */
@Tag(Launcher.JVM_ONLY)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedFormatsTest {
    private static final int SEEDS = Integer.getInteger("concerto.seeds", 2000);
    private static final Pattern PIECE = Pattern.compile("[\\w.]+|\\s+|.", Pattern.DOTALL);
    private static final List<String> ODD = List.of(
            "-1",
            "0",
            "65535",
            "99999999999999999999",
            "1e999",
            "\"",
            "\\",
            "null",
            "[]",
            "{}",
            "self",
            "$closure_0",
            "a::b",
            "\uD83D");

    @ParameterizedTest
    @MethodSource("dev.concerto.tests.formats.Samples#names")
    void noMutationEndsInAJavaFault(String name) throws IOException {
        ImportFormat format = ImportFormat.ofFile(name);
        byte[] valid = Samples.bytes(name);
        List<String> pieces = PIECE.matcher(new String(valid, UTF_8))
                .results()
                .map(MatchResult::group)
                .toList();
        int accepted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            ImportedFile file = format.isBinary()
                    ? new ImportedFile(format, name, "", mutate(valid, random))
                    : new ImportedFile(format, name, mutate(pieces, random), new byte[0]);
            accepted += assertDoesNotThrow(() -> loads(file, name), "seed " + seed) ? 1 : 0;
        }
        assertTrue(accepted > 0 && accepted < SEEDS, accepted + " were accepted");
    }

    private static boolean loads(ImportedFile file, String name) {
        IrModule module;
        try {
            module = file.lower(null, "", "");
        } catch (BadInput refusal) {
            assertTrue(
                    refusal.getMessage().matches("(?s)\\Q" + name + "\\E(:\\d+:|: .*byte \\d+).*"),
                    refusal::getMessage);
            return false;
        }
        Verifier.verify(IrReader.read(IrWriter.write(module), name, Assertions::fail), name, StandardNames.INSTANCE);
        return true;
    }

    private static byte[] mutate(byte[] valid, Random random) {
        byte[] bytes = Arrays.copyOf(valid, random.nextInt(10) == 0 ? 1 + random.nextInt(valid.length) : valid.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 24);
        }
        return bytes;
    }

    private static String mutate(List<String> valid, Random random) {
        List<String> pieces = new ArrayList<>(valid);
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int at = random.nextInt(pieces.size());
            switch (random.nextInt(4)) {
                case 0 ->
                    pieces.subList(at, Math.min(pieces.size(), at + 1 + random.nextInt(4)))
                            .clear();
                case 1 -> pieces.set(at, ODD.get(random.nextInt(ODD.size())));
                default -> pieces.set(at, alike(pieces.get(at), valid, random));
            }
        }
        return String.join("", pieces);
    }

    /** A word for a word, which gets past the parser more often. */
    private static String alike(String piece, List<String> all, Random random) {
        List<String> same = all.stream()
                .filter(other -> Character.getType(other.charAt(0)) == Character.getType(piece.charAt(0)))
                .toList();
        return same.isEmpty() ? piece : same.get(random.nextInt(same.size()));
    }
}
