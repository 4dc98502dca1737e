package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.concerto.ir.IrReader;
import dev.concerto.ir.Opcode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SnippetTest {
    @TestFactory
    List<DynamicTest> givesWhatItExpects(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Snippet snippet : Snippet.all()) {
            for (Dialect dialect : snippet.isAssembled() ? List.of(Dialect.values()) : List.of(Dialect.CURRENT)) {
                String name = snippet.name() + (dialect == Dialect.EARLIER ? ", in the earlier dialect" : "");
                tests.add(dynamicTest(
                        name,
                        () -> assertEquals(
                                snippet.expected(),
                                Outcome.ofCommand(snippet.command(), snippet.program(folder, dialect)),
                                name)));
            }
        }
        return tests;
    }

    @Test
    void everyOpcodeThatNeedsNoOtherProcessHasASnippet() throws IOException {
        Set<Opcode> unused = EnumSet.complementOf(EnumSet.of(Opcode.LISTEN_BEGIN));
        for (Snippet snippet : Snippet.all()) {
            if (snippet.isAssembled()) {
                IrReader.read(Assembler.assemble(snippet.text(), Dialect.CURRENT), snippet.name(), _ -> {})
                        .bodies()
                        .forEach(body -> body.instructions().forEach(instruction -> unused.remove(instruction.op())));
            }
        }
        assertEquals(Set.of(), unused);
    }
}
