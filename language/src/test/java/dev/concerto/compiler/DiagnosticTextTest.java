package dev.concerto.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTextTest {
    private static final SourceFile FILE = new SourceFile("a.conc", "fn f() {\n    g(\"\uD835\uDC65\", totl);\n}");
    private static final Diagnostic ERROR = new Diagnostic(true, FILE, new Range(21, 25), "unknown name", "declare it");

    @Test
    void showsThePlaceInCodePoints() {
        assertEquals("""
                error: unknown name
                 --> a.conc:2:12
                   |
                 2 |     g("\uD835\uDC65", totl);
                   |            ^^^^
                   = help: declare it\
                """, DiagnosticText.render(List.of(ERROR), false));
    }

    @Test
    void colorChangesNothingElse() {
        String colored = DiagnosticText.render(List.of(ERROR), true);
        assertTrue(colored.contains("\033[1;31m^^^^\033[0m"), colored);
        assertEquals(DiagnosticText.render(List.of(ERROR), false), colored.replaceAll("\033\\[[\\d;]+m", ""));
    }

    @Test
    void theEndOfAFileIsAPlace() {
        int end = FILE.text().length();
        String text = DiagnosticText.render(List.of(new Diagnostic(false, FILE, new Range(end, end), "m", "")), false);
        assertEquals("warning: m\n --> a.conc:3:2\n   |\n 3 | }\n   |  ^", text);
    }

    @Test
    void aFloodOfWarningsDoesNotHideAnError() {
        List<Diagnostic> all =
                new ArrayList<>(Collections.nCopies(150, new Diagnostic(false, FILE, new Range(0, 2), "m", "")));
        all.add(ERROR);
        String text = DiagnosticText.render(all, false);
        assertTrue(text.startsWith("error: unknown name") && text.endsWith("... and 51 more"), text);
    }
}
