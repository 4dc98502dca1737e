package dev.concerto.tests.snippets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A generated program, with the output that the always-copy model gives for it. */
final class RandomProgram {
    static final List<String> GLOBALS = List.of("G", "H");
    private static final int STATEMENTS = 40;

    final Random random;
    final Map<String, Copied> globals = new LinkedHashMap<>();

    private final StringBuilder text = new StringBuilder("""
            types {name: "Pair", fields: [{name: "left"}, {name: "right"}]}
            fn main()
              CALL round 0
              CALL round 0
            """);
    private final StringBuilder output = new StringBuilder();
    private int names;

    RandomProgram(long seed) {
        random = new Random(seed);
        RandomBody round = new RandomBody(this, "round()", Map.of(), Set.of(), Set.of());
        Stream.concat(GLOBALS.stream(), Stream.of("a", "b", "c")).forEach(round::initialize);
        for (int i = 0; i < STATEMENTS; i++) {
            round.statement(3);
            round.showSome();
        }
        round.showAll();
        round.finish(0);
    }

    String text() {
        return text.toString();
    }

    /** The second round runs on warm caches, and on the constants that the first one used. */
    String expectedOutput() {
        return output.toString().repeat(2);
    }

    String freshName(String prefix) {
        return prefix + names++;
    }

    void addFunction(CharSequence code) {
        text.append(code);
    }

    void expect(Copied shown) {
        output.append(shown).append('\n');
    }
}
