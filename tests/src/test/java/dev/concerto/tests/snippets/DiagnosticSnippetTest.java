package dev.concerto.tests.snippets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks the snippets under {@code diagnostics/}. A line that ends in {@code //~ error: one … two} must get exactly one
 * error, whose message or help holds both phrases; the same goes for {@code warning}. No other line may get anything.
 */
class DiagnosticSnippetTest {
    private static final Pattern MARK = Pattern.compile("//~ (error|warning): (.*)");
    private static final Pattern PRINTED = Pattern.compile(
            "(?m)^(error|warning): (.*)\\n --> .*:(\\d+):\\d+(?:\\n *\\d* \\|.*)*(?:\\n *= (help: .*))?");

    private record Finding(int line, String severity, String text) {
        boolean meets(Finding mark) {
            return line == mark.line
                    && severity.equals(mark.severity)
                    && Stream.of(mark.text.split(" … ")).allMatch(text::contains);
        }
    }

    @TestFactory
    Stream<DynamicTest> reportsWhatIsMarkedAndNothingElse() throws IOException {
        return Snippet.withDiagnostics().stream().map(snippet -> dynamicTest(snippet.name(), () -> check(snippet)));
    }

    private static void check(Snippet snippet) {
        Invocation run = Invocation.of(List.of("check"), snippet.file());
        List<Finding> marks = marks(snippet);
        List<Finding> unmet = new ArrayList<>(marks);
        List<String> differences = new ArrayList<>();
        for (Finding found : findings(run.errors())) {
            unmet.stream()
                    .filter(found::meets)
                    .findFirst()
                    .ifPresentOrElse(unmet::remove, () -> differences.add("unexpected " + found));
        }
        unmet.forEach(mark -> differences.add("missing " + mark));
        assertEquals("", String.join("\n", differences), snippet.name());
        assertEquals(
                marks.stream().anyMatch(mark -> mark.severity().equals("error")) ? 1 : 0, run.status(), run.errors());
    }

    private static List<Finding> marks(Snippet snippet) {
        List<Finding> marks = new ArrayList<>();
        List<String> lines = snippet.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher mark = MARK.matcher(lines.get(i));
            if (mark.find()) {
                marks.add(new Finding(i + 1, mark.group(1), mark.group(2)));
            }
        }
        return marks;
    }

    private static List<Finding> findings(String printed) {
        return PRINTED.matcher(printed)
                .results()
                .map(found -> new Finding(
                        Integer.parseInt(found.group(3)),
                        found.group(1),
                        found.group(2) + " " + Objects.toString(found.group(4), "")))
                .toList();
    }
}
