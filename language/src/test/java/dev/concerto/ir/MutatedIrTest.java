package dev.concerto.ir;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a valid file, it is either taken or refused with a message that names it. */
class MutatedIrTest {
    private static final int ROUNDS = 4000;
    private static final Pattern SCALAR = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*\"|\\d+|true|null|\\[[^\\[\\]{}]*]");
    private static final Pattern OPCODE = Pattern.compile("(?<=\"op\": \")\\w+");
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "-1",
            "0",
            "1",
            "5",
            "2147483647",
            "9223372036854775808",
            "1e999",
            "0.5",
            "\"\"",
            "\"::\"",
            "\"$const_\"",
            "\"$closure_0\"",
            "\"$loop_0\"",
            "\"self\"",
            "\"fn\"",
            "\"\\\"\"",
            "\"\\ud800\"",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[{}]",
            "{\"fn\":[]}",
            "{\"\":1}");

    @ParameterizedTest
    @CsvSource({"current, 1", "earlier, 2"})
    void onlyBadInputComesOut(String dialect, long seed) {
        Random random = new Random(seed);
        String sample = Modules.sample(dialect);
        int taken = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = sample;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = mutate(text, random);
            }
            String mutant = text;
            taken += assertDoesNotThrow(() -> isTaken(mutant), () -> mutant) ? 1 : 0;
        }
        assertTrue(taken > ROUNDS / 20 && taken < ROUNDS * 19 / 20, "the mutants must try both outcomes: " + taken);
    }

    private static boolean isTaken(String text) {
        try {
            IrModule module = Modules.parse(text);
            assertFalse(new IrListing(module).text().isEmpty());
            Modules.verify(module);
            return true;
        } catch (BadInput refusal) {
            assertTrue(refusal.getMessage().startsWith(Modules.FILE + ":"), refusal.getMessage());
            return false;
        }
    }

    private static String mutate(String text, Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> {
                int at = random.nextInt(text.length());
                yield text.substring(0, at) + (char) random.nextInt(128) + text.substring(at + random.nextInt(2));
            }
            case 1 ->
                replaceOne(text, OPCODE, pick(List.of(Opcode.values()), random).name(), random);
            case 2 ->
                replaceOne(
                        text,
                        SCALAR,
                        pick(SCALAR.matcher(text).results().toList(), random).group(),
                        random);
            case 3 -> {
                List<String> lines = new ArrayList<>(text.lines().toList());
                lines.add(random.nextInt(lines.size()), lines.remove(random.nextInt(lines.size())));
                yield String.join("\n", lines);
            }
            default -> replaceOne(text, SCALAR, pick(ODD_VALUES, random), random);
        };
    }

    private static String replaceOne(String text, Pattern pattern, String replacement, Random random) {
        var match = pick(pattern.matcher(text).results().toList(), random);
        return text.substring(0, match.start()) + replacement + text.substring(match.end());
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
