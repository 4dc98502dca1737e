package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.ir.IrWriter;
import dev.concerto.ir.Verifier;
import dev.concerto.runtime.calls.StandardNames;
import dev.concerto.tests.Launcher;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mutates the source snippets word by word. The compiler never crashes, and what it accepts passes the verifier. */
@Tag(Launcher.JVM_ONLY)
class MutatedSourceTest {
    private static final int MUTANTS = Integer.getInteger("concerto.mutants", 12_000);
    private static final Pattern TOKEN = Pattern.compile("\\w+|\"[^\"\\n$]*\"|\\s+|::|->|=>|.");
    private static final String CONNECTION = "\nconnect openai { api_key: env(\"OPENAI_API_KEY\") }\n";

    @Test
    void whatTheCheckerAcceptsPassesTheVerifier() throws IOException {
        List<List<String>> programs;
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/snippets"))) {
            programs = files.filter(file -> file.toString().endsWith(".conc"))
                    .sorted()
                    .map(MutatedSourceTest::tokens)
                    .toList();
        }
        int accepted = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String source = mutate(programs.get(seed % programs.size()), random) + CONNECTION;
            try {
                IrModule module = Compiler.compile(new SourceFile("mutant.conc", source), null)
                        .module();
                if (module != null) {
                    accepted++;
                    Verifier.verify(
                            IrReader.read(IrWriter.write(module), "mutant", warning -> {}),
                            "mutant",
                            StandardNames.INSTANCE);
                }
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ":\n" + source, e);
            }
        }
        assertTrue(accepted > MUTANTS / 50, "only " + accepted + " mutants reached the lowering");
    }

    private static List<String> tokens(Path file) {
        String text = TextFiles.read(file, 1).replaceAll("(?m)^\\s*//.*\\n", "");
        return TOKEN.matcher(text).results().map(match -> match.group()).toList();
    }

    /** Most changes swap a word for another, which gets past the parser and so reaches the checker. */
    private static String mutate(List<String> program, SplittableRandom random) {
        List<String> tokens = new ArrayList<>(program);
        int[] words = IntStream.range(0, tokens.size())
                .filter(i -> Character.isLetterOrDigit(tokens.get(i).charAt(0))
                        || tokens.get(i).startsWith("\""))
                .toArray();
        for (int changes = random.nextInt(1, 3); changes > 0 && words.length > 0; changes--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(8)) {
                case 0 -> tokens.set(at, "");
                case 1 -> tokens.set(at, tokens.get(at) + " " + program.get(random.nextInt(program.size())));
                case 2 -> {
                    List<String> lines =
                            new ArrayList<>(String.join("", tokens).lines().toList());
                    lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
                    return String.join("\n", lines);
                }
                default ->
                    tokens.set(words[random.nextInt(words.length)], program.get(words[random.nextInt(words.length)]));
            }
        }
        return String.join("", tokens);
    }
}
