package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiskFolder;
import dev.concerto.compiler.format.Formatter;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.parser.Parser;
import dev.concerto.ir.IrWriter;
import dev.concerto.tests.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Formats every snippet, example and benchmark. */
@Tag(Launcher.JVM_ONLY)
class FormattedSnippetTest {
    /** The keys of an IR file that hold positions. */
    private static final Set<String> POSITIONS = Set.of("span", "debug", "source_map");

    static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String folder : List.of("src/test/resources", "../examples", "../benchmarks")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".conc")
                                && !file.toString().contains("/target/"))
                        .sorted()
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    @ParameterizedTest
    @MethodSource("sources")
    void formattingSettlesAndKeepsTheProgram(Path path) throws IOException {
        SourceFile original = new SourceFile(path.toString(), Files.readString(path));
        String once = Formatter.format(original, new ArrayList<>());
        if (once == null) {
            assertTrue(path.toString().contains("/diagnostics/"), "only these may have syntax errors");
            return;
        }
        SourceFile formatted = new SourceFile(original.name(), once);
        assertEquals(once, Formatter.format(formatted, new ArrayList<>()));
        assertEquals(commentsOf(original), commentsOf(formatted));
        assertEquals(programOf(original, path), programOf(formatted, path));
    }

    private static List<String> commentsOf(SourceFile file) {
        return Parser.parse(file, new ArrayList<>()).comments().stream()
                .map(range -> file.textOf(range).strip())
                .toList();
    }

    /** The IR without positions, or for a wrong program the number of its errors and warnings. */
    private static String programOf(SourceFile file, Path path) {
        Compilation compiled = Compiler.compile(file, new DiskFolder(path.getParent()));
        if (compiled.module() == null) {
            return compiled.diagnostics().size() + " diagnostics";
        }
        JsonNode ir = JsonMapper.shared().readTree(IrWriter.write(compiled.module()));
        removePositions(ir);
        return ir.toPrettyString();
    }

    private static void removePositions(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove(POSITIONS);
        }
        node.forEach(FormattedSnippetTest::removePositions);
    }
}
